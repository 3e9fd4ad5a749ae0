%! functor(Term, Name, Arity) The term's name and its number of arguments.
%- nth_argument(Index, Term, Argument)
%! arg(Index, Term, Argument) The argument at a position from 1.
arg(I, T, A) :- (var(I) -> functor(T, _, N), between(1, N, I) ; true), nth_argument(I, T, A).
%! =..(Term, List) The term's name and then its arguments.
%! compound_name_arguments(Term, Name, Arguments) The parts of a compound.
compound_name_arguments(T, N, As) :- T =.. [N|As].
%! compound_name_arity(Term, Name, Arity) The name and arity of a compound.
compound_name_arity(T, N, A) :- functor(T, N, A).
%! copy_term(Term, Copy) A copy with new variables, and without their constraints.
%! term_variables(Term, Variables) The unbound variables, from left to right.
%! attvar(Term) The term is a variable that a stored constraint or a delayed goal holds.
%! compare(Order, A, B) The standard order, as <, = or >.
%! unifiable(A, B, Equations) What unifying the terms would bind.
%! unify_with_occurs_check(A, B) Unifies, and fails if a term would contain itself.
unify_with_occurs_check(A, B) :- catch(unifiable(A, B, _), error(system_error, _), fail), A = B.
%! ?=(A, B) The terms are identical, or cannot be unified.
?=(A, B) :- (A == B -> true ; \+ unifiable(A, B, _)).
%! =@=(A, B) The terms differ only in the names of their variables.
A =@= B :- copy_term(A, C), copy_term(B, D), subsumes_term(C, D), subsumes_term(D, C).
%! \=@=(A, B) The terms differ in more than that.
A \=@= B :- \+ A =@= B.
%! subsumes_term(General, Specific) The second is an instance of the first.
subsumes_term(G, S) :-
    copy_term(G-S, H-T), term_variables(T, Before), H = T, term_variables(Before, After), Before == After.
%! numbervars(Term, Start, End) Binds the variables to '$VAR'(N), which print as letters.
numbervars(T, S, E) :- term_variables(T, Vs), foldl(library:numbered, Vs, S, E).
%- numbered(Variable, Number, Next)
numbered('$VAR'(N), N, M) :- M is N+1.

%! assert(Clause:) Adds a clause after the others.
%! assertz(Clause:) Adds a clause after the others.
%! asserta(Clause:) Adds a clause before the others.
%! retract(Clause:) Takes a clause away, and on backtracking the next.
%! retractall(Head:) Takes away all clauses with this head.
retractall(H) :- make_dynamic(H), (retract((H :- _)), fail ; true).
%! abolish(Indicator:) Takes away all clauses of a dynamic predicate.
abolish(I) :- head_of(I, H), retractall(H).
%- make_dynamic(Head)
%! dynamic(Indicators:) Declares predicates whose clauses may change.
dynamic(I) :- head_of(I, H), make_dynamic(H).
%- head_of(Indicator, Head)
head_of(M:I, M:H) :- !, head_of(I, H).
head_of(N/A, H) :- functor(H, N, A).
%! clause(Head:, Body) Each clause of a predicate.
%- defined(Head, Kind)
%! current_predicate(Indicator:) The program defines Name/Arity. The name must be known.
current_predicate(M:N/A) :- atom(M), !, program_has(M, N, A).
current_predicate(N/A) :- program_has(user, N, A).
%- program_has(Module, Name, Arity)
program_has(M, N, A) :- between(0, 60, A), functor(H, N, A), defined(M:H, Kind), Kind \== built_in.
%! predicate_property(Head:, Property) The predicate is defined, and built_in, dynamic or static.
predicate_property(H, P) :- defined(H, Kind), member(P, [defined, Kind]).

%! nb_setval(Name, Value) Sets a global variable to a copy of the value, for good.
%! b_setval(Name, Value) Sets a global variable, until backtracking.
%! nb_current(Name, Value) A global variable's value; fails if it has none.
%! nb_getval(Name, Value) A global variable's value.
nb_getval(K, V) :- (nb_current(K, W) -> V = W ; existence_error(variable, K)).
%! b_getval(Name, Value) A global variable's value.
b_getval(K, V) :- nb_getval(K, V).
%! flag(Name, Old, New) Reads a counter that starts at 0, and sets it to an expression.
flag(F, Old, New) :-
    atom_concat('$counter ', F, K), (nb_current(K, V) -> Old = V ; Old = 0),
    (atom(New) -> W = New ; W is New), nb_setval(K, W).
%- flag_up(Name, Count)
flag_up(K, N) :- (nb_current(K, M) -> N is M+1 ; N = 1), nb_setval(K, N).
%! gensym(Stem, Atom) A new atom: the stem and a number.
gensym(S, A) :- atom_concat('$gensym ', S, K), flag_up(K, N), atom_concat(S, N, A).

%- stored(Pattern, Constraints)
%! find_chr_constraint(Constraint:) Each constraint in the store that unifies, newest first.
find_chr_constraint(C) :- (nonvar(C), C = _:D -> find_chr_constraint(D) ; stored(C, Cs), member(C, Cs)).
%! current_chr_constraint(Constraint:) The same as find_chr_constraint/1.
current_chr_constraint(C) :- find_chr_constraint(C).
%! chr_show_store(Module) Prints the store.
chr_show_store(_) :- forall(find_chr_constraint(C), (print(C), nl)).
