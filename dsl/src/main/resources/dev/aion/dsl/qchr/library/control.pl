% Each predicate follows its header: "%!" if programs see it, and "%-" if only the library does.
% In a header, Goal+N is a goal that lacks N arguments, and Head: names a predicate. A predicate
% without clauses is written in Java.

%! call(Goal+0) Runs the goal. A cut in it is its own.
%! call(Goal+1, A) Runs the goal with one more argument.
%! call(Goal+2, A, B) Runs the goal with more arguments.
%! call(Goal+3, A, B, C) Runs the goal with more arguments.
%! call(Goal+4, A, B, C, D) Runs the goal with more arguments.
%! call(Goal+5, A, B, C, D, E) Runs the goal with more arguments.
%! call(Goal+6, A, B, C, D, E, F) Runs the goal with more arguments.
%! call(Goal+7, A, B, C, D, E, F, G) Runs the goal with more arguments.
%! not(Goal+0) Succeeds if the goal fails.
%! forall(Condition+0, Action+0) The action succeeds for every solution of the condition.
%! once(Goal+0) The goal's first solution.
once(G) :- call(G), !.
%! ignore(Goal+0) The goal's first solution, or else true.
ignore(G) :- (call(G) -> true ; true).
%! apply(Goal:, Arguments) Runs the goal with the list's elements as more arguments.
apply(G, As) :- C =.. [call, G|As], call(C).
%! otherwise Succeeds.
otherwise.
%! repeat Succeeds again and again.
repeat.
repeat :- repeat.
%! halt Ends the run.
halt :- halt(0).
%! halt(Status) Ends the run, with an error unless the status is 0.
%- soften(Choice)
%! catch(Goal+0, Ball, Recovery+0) Runs the goal; if it throws the ball, undoes it and recovers.
%! throw(Ball) Goes back to the innermost catch/3 that takes the ball.
%! setup_call_cleanup(Setup+0, Goal+0, Cleanup+0) Runs the goal once, and then cleans up however it ended.
setup_call_cleanup(S, G, C) :-
    once(S), (catch(G, E, (ignore(C), throw(E))) -> ignore(C) ; ignore(C), fail).
%! call_cleanup(Goal+0, Cleanup+0) The same without a setup.
call_cleanup(G, C) :- setup_call_cleanup(true, G, C).
%! type_error(Type, Culprit) Throws that ISO error.
type_error(T, X) :- throw(error(type_error(T, X), _)).
%! domain_error(Domain, Culprit) Throws that ISO error.
domain_error(T, X) :- throw(error(domain_error(T, X), _)).
%! existence_error(Kind, Culprit) Throws that ISO error.
existence_error(T, X) :- throw(error(existence_error(T, X), _)).
%! instantiation_error(Culprit) Throws that ISO error.
instantiation_error(_) :- throw(error(instantiation_error, _)).
%! must_be(Type, Term) Throws an error unless the term has the type.
must_be(T, X) :-
    (integer(X), (T == integer ; T == nonneg, X >= 0) -> true ; is_of_type(T, X) -> true ;
      var(X) -> instantiation_error(X) ; type_error(T, X)).
%! is_of_type(Type, Term) The term has the type, such as integer, nonneg or list(atom).
is_of_type(integer, X) :- !, integer(X).
is_of_type(any, _) :- !.
is_of_type(list, X) :- !, is_list(X).
is_of_type(list(T), X) :- !, is_list(X), all_of_type(X, T).
is_of_type(nonneg, X) :- !, integer(X), X >= 0.
is_of_type(positive_integer, X) :- !, integer(X), X > 0.
is_of_type(boolean, X) :- !, (X == true -> true ; X == false).
is_of_type(between(L, H), X) :- !, number(X), X >= L, X =< H.
is_of_type(oneof(L), X) :- !, nonvar(X), memberchk(X, L).
is_of_type(T, X) :-
    (T == atom -> atom(X) ; T == atomic -> atomic(X) ; T == callable -> callable(X) ; T == var -> var(X) ;
      T == nonvar -> nonvar(X) ; T == number -> number(X) ; T == float -> float(X) ;
      T == compound -> compound(X) ; T == ground -> ground(X) ; T == string -> string(X) ; existence_error(type, T)).
%- all_of_type(List, Type)
all_of_type([], _).
all_of_type([X|Xs], T) :- is_of_type(T, X), all_of_type(Xs, T).
%! assertion(Goal+0) Throws an error unless the goal succeeds.
assertion(G) :- (\+ \+ G -> true ; throw(error(assertion_failed(G), _))).

%! findall(Template, Goal+0, List) The template for each solution of the goal.
%! findall(Template, Goal+0, List, Tail) The same, before a tail.
findall(T, G, L, Tail) :- findall(T, G, All), append(All, Tail, L).
%! bagof(Template, Goal+0, List) The solutions, for each value of the goal's free variables.
bagof(T, G, L) :-
    unquantified(G, Bare, T, Bound), term_variables(Bound, Known),
    term_variables(Known-Bare, All), append(Known, Free, All),
    (Free == [] -> findall(T, Bare, L), L \== [] ;
      findall(Free-T, Bare, Pairs), keysort(Pairs, Sorted), bags(Sorted, Bags), member(Free-L, Bags)).
%- unquantified(Goal, Bare, Bound, AllBound)
unquantified(G, G, B, B) :- var(G), !.
unquantified(V^G, Bare, B0, B) :- !, unquantified(G, Bare, V-B0, B).
unquantified(M:G, M:Bare, B0, B) :- !, unquantified(G, Bare, B0, B).
unquantified(G, G, B, B).
%- bags(Pairs, Bags)
bags([], []).
bags([K-V|Ps], [K-[V|Vs]|Bs]) :-
    (ground(K) -> same_key(K, Ps, Vs, Rest) ; variant_keys(Ps, K, Vs, Rest)), bags(Rest, Bs).
%- variant_keys(Pairs, Key, Values, Rest)
variant_keys([], _, [], []).
variant_keys([J-V|Ps], K, Vs, Rest) :-
    (J =@= K -> J = K, Vs = [V|Ws], Rest = R ; Vs = Ws, Rest = [J-V|R]), variant_keys(Ps, K, Ws, R).
%! setof(Template, Goal+0, Set) As bagof/3, sorted and without duplicates.
setof(T, G, S) :- bagof(T, G, L), sort(L, S).
%! ^(Variables, Goal+0) Runs the goal; in bagof/3 and setof/3, the variables are not free.
_^G :- call(G).
%! aggregate_all(Operation, Goal+0, Result) The count, sum(E), max(E), min(E), max(E, W), min(E, W), bag(E) or set(E) of the solutions.
aggregate_all(count, G, N) :- !, findall(x, G, L), length(L, N).
aggregate_all(count(_), G, N) :- !, aggregate_all(count, G, N).
aggregate_all(sum(E), G, S) :- !, findall(E, G, L), sum_list(L, S).
aggregate_all(bag(E), G, L) :- !, findall(E, G, L).
aggregate_all(set(E), G, S) :- !, findall(E, G, L), sort(L, S).
aggregate_all(max(E), G, M) :- !, findall(E, G, L), max_list(L, M).
aggregate_all(min(E), G, M) :- !, findall(E, G, L), min_list(L, M).
aggregate_all(max(E, W), G, max(M, X)) :- !, findall(V-W, (G, V is E), L), sort(1, @>=, L, [M-X|_]).
aggregate_all(min(E, W), G, min(M, X)) :- !, findall(V-W, (G, V is E), L), sort(1, @=<, L, [M-X|_]).
aggregate_all(Other, _, _) :- domain_error(aggregate, Other).
%! aggregate(Operation, Goal+0, Result) As aggregate_all/3, for each value of the goal's free variables.
aggregate(O, G, R) :- bagof(O, G, Os), aggregate_all(O, library:member(O, Os), R).
%! distinct(Goal+0) The goal's solutions, each only once.
distinct(G) :- distinct(G, G).
%! distinct(Witness, Goal+0) The first solution for each value of the witness.
distinct(W, G) :-
    gensym('$distinct', K), nb_setval(K, t), call(G), copy_term(W, C), numbervars(C, 0, _),
    nb_getval(K, Seen), \+ get_assoc(C, Seen, _), put_assoc(C, Seen, true, More), nb_setval(K, More).
%! call_nth(Goal+0, Number) Each solution with its number, or the one with this number.
call_nth(G, N) :-
    gensym('$nth', K), call(G), flag_up(K, C), (var(N) -> N = C ; C >= N, !, C =:= N).
%! limit(Count, Goal+0) At most so many of the goal's solutions.
limit(N, G) :- N > 0, gensym('$limit', K), nb_setval(K, 0), call(G), flag_up(K, C), (C >= N -> ! ; true).

%! between(Low, High, Integer) Each integer in the range, which may end in inf.
between(L, H, X) :-
    (integer(L), integer(H) -> Top = H ; must_be(integer, L), upper_end(H, Top)),
    (var(X) -> L =< Top, upwards(L, Top, X) ; must_be(integer, X), X >= L, X =< Top).
%- upper_end(Given, End)
upper_end(H, Top) :- (H == infinite -> Top = inf ; H == inf -> Top = inf ; must_be(integer, H), Top = H).
%- upwards(Low, High, Integer)
upwards(L, H, X) :- (L == H -> X = L ; (X = L ; M is L+1, upwards(M, H, X))).
%! succ(Natural, Next) The second is one more than the first.
succ(A, B) :- (var(A) -> must_be(nonneg, B), B > 0, A is B-1 ; must_be(nonneg, A), B is A+1).
%! divmod(Dividend, Divisor, Quotient, Remainder) As div and mod.
divmod(A, B, Q, R) :- Q is A div B, R is A mod B.
%! plus(A, B, Sum) Any two give the third.
plus(A, B, C) :- (var(C) -> C is A+B ; var(B) -> B is C-A ; A is C-B).

%! >>(Parameters, Goal:) A lambda: copies itself, except what is named in Free/Parameters, and runs.
>>(P, G) :- lambda(P, G, []).
%! >>(Parameters, Goal:, A) A lambda with an argument.
>>(P, G, A) :- lambda(P, G, [A]).
%! >>(Parameters, Goal:, A, B) A lambda with arguments.
>>(P, G, A, B) :- lambda(P, G, [A, B]).
%! >>(Parameters, Goal:, A, B, C) A lambda with arguments.
>>(P, G, A, B, C) :- lambda(P, G, [A, B, C]).
%! >>(Parameters, Goal:, A, B, C, D) A lambda with arguments.
>>(P, G, A, B, C, D) :- lambda(P, G, [A, B, C, D]).
%! >>(Parameters, Goal:, A, B, C, D, E) A lambda with arguments.
>>(P, G, A, B, C, D, E) :- lambda(P, G, [A, B, C, D, E]).
%- lambda(Parameters, Goal, Arguments)
lambda(P, G, As) :-
    copy_term(P-G, Q-Body), (P = Free/_ -> Q = Free/Ps ; Ps = Q),
    (Ps = As -> call(Body) ; append(Ps, Extra, As) -> apply(Body, Extra) ;
      same_length(As, Start), append(Start, _, Ps), Start = As, call(Body)).
%! phrase(Body+2, List) The grammar's body describes the list.
phrase(G, L) :- phrase(G, L, []).
%! phrase(Body+2, List, Rest) The grammar's body describes the list, up to the rest.
phrase(G, L, R) :- must_be(nonvar, G), grammar_goal(G, L, R, Goal), call(Goal).
%- grammar_goal(Body, List, Rest, Goal)
grammar_goal(V, L, R, phrase(V, L, R)) :- var(V), !.
grammar_goal(M:A, L, R, M:G) :- !, grammar_goal(A, L, R, G).
grammar_goal((A, B), L, R, (G, H)) :- !, grammar_goal(A, L, M, G), grammar_goal(B, M, R, H).
grammar_goal((A -> B), L, R, (G -> H)) :- !, grammar_goal(A, L, M, G), grammar_goal(B, M, R, H).
grammar_goal((A ; B), L, R, (G ; H)) :- !, grammar_goal(A, L, R, G), grammar_goal(B, L, R, H).
grammar_goal(\+ A, L, R, (\+ G, L = R)) :- !, grammar_goal(A, L, _, G).
grammar_goal({G}, L, R, (G, L = R)) :- !.
grammar_goal(!, L, R, (!, L = R)) :- !.
grammar_goal(S, L, R, G) :- string(S), !, string_codes(S, Cs), grammar_goal(Cs, L, R, G).
grammar_goal(Ts, L, R, L = All) :- is_list(Ts), !, append(Ts, R, All).
grammar_goal(G, L, R, call(G, L, R)).

%- delay(Trigger, Goal)
%! freeze(Variable, Goal+0) Runs the goal once the variable is bound.
freeze(V, G) :- (var(V) -> delay(V, library:freeze(V, G)) ; call(G)).
%! dif(A, B) The terms are different, and stay so.
dif(A, B) :- A \== B, (unifiable(A, B, Us) -> delay(Us, library:dif(A, B)) ; true).
%! when(Condition, Goal+0) Runs the goal once the condition holds, which has nonvar/1, ground/1 and ?=/2.
when(C, G) :- (call(C) -> call(G) ; delay(C, library:when(C, G))).

%! get_time(Seconds) The time since 1970.
%! statistics(Key, Value) The cputime in seconds, or the runtime, real_time or walltime with its last step.
statistics(cputime, T) :- !, T is cputime.
statistics(process_cputime, T) :- !, T is cputime.
statistics(Key, [T, Step]) :-
    (memberchk(Key-Unit, [runtime-1000, walltime-1000, real_time-1]) -> true ; domain_error(key, Key)),
    T is truncate(cputime*Unit), atom_concat('$', Key, K),
    (nb_current(K, Last) -> Step is T-Last ; Step = T), nb_setval(K, T).
%! time(Goal+0) Runs the goal, and prints how long it took.
time(G) :- S is cputime, (call(G) *-> took(S) ; took(S), fail).
%- took(Start)
took(S) :- T is cputime-S, format("~N% ~3f seconds~n", [T]).
%- seed(Integer)
%! set_random(Option) With seed(N), starts the random numbers anew.
set_random(seed(S)) :- (S == random -> get_time(T), N is truncate(T*1000) ; N = S), seed(N).
%! random(Float) A random float between 0 and 1.
random(X) :- X is random_float.
%! random(Low, High, Number) A random number from the low end, and below the high.
random(L, H, X) :- (integer(L), integer(H) -> X is L+random(H-L) ; X is L+random_float*(H-L)).
%! random_between(Low, High, Integer) A random integer in the range.
random_between(L, H, X) :- H >= L, X is L+random(H-L+1).
%! random_member(Element, List) A random element.
random_member(X, L) :- length(L, N), N > 0, I is random(N), nth0(I, L, X).
%! random_permutation(List, Shuffled) The elements in a random order.
random_permutation(L, P) :-
    same_length(L, Ks), maplist(library:random, Ks), pairs_keys_values(Ps, Ks, L), keysort(Ps, S), pairs_values(S, P).

%! set_prolog_flag(Flag, Value) Keeps the value for current_prolog_flag/2, and changes nothing else.
set_prolog_flag(F, V) :- atom_concat('$flag ', F, K), nb_setval(K, V).
%! current_prolog_flag(Flag, Value) The value of a flag that was set, or of bounded.
current_prolog_flag(F, V) :- atom_concat('$flag ', F, K), (nb_current(K, W) -> V = W ; F-V = bounded-false).
%! garbage_collect Does nothing.
garbage_collect.
%! chr_trace Does nothing; use --trace.
chr_trace.
%! chr_notrace Does nothing.
chr_notrace.
%! chr_leash(Ports) Does nothing.
chr_leash(_).
%! debug(Topic) Does nothing.
debug(_).
%! nodebug(Topic) Does nothing.
nodebug(_).
%! debug(Topic, Format, Arguments) Does nothing.
debug(_, _, _).
