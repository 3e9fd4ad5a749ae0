%- convert(Kind, Text, Converted)
%- spelled_number(Text, Number)
%- joined(Parts, Separator, Atom)
%- split(Atom, Separator, Parts)
%- slice(Text, Start, Length, Atom)
%- character_is(Character, Kind)
%- captured(Goal, String)
%- either_way(Kind, One, OtherKind, Other)
either_way(K, A, J, B) :- (nonvar(A) -> convert(J, A, B) ; convert(K, B, A)).
%! atom_codes(Atom, Codes) The character codes of an atom or a number.
atom_codes(A, L) :- either_way(atom, A, codes, L).
%! atom_chars(Atom, Characters) The characters of an atom or a number.
atom_chars(A, L) :- either_way(atom, A, chars, L).
%! atom_string(Atom, String) The same letters as a string.
atom_string(A, S) :- either_way(atom, A, string, S).
%! string_codes(String, Codes) The character codes of a string.
string_codes(S, L) :- either_way(string, S, codes, L).
%! string_chars(String, Characters) The characters of a string.
string_chars(S, L) :- either_way(string, S, chars, L).
%! string_to_atom(String, Atom) The same letters as an atom.
string_to_atom(S, A) :- either_way(string, S, atom, A).
%! text_to_string(Text, String) Any text as a string.
text_to_string(T, S) :- convert(string, T, S).
%! char_code(Character, Code) A character's code.
char_code(C, N) :- atom_codes(C, [N]).
%! string_code(Index, String, Code) The code at a position from 1.
string_code(I, S, C) :- string_codes(S, Cs), nth1(I, Cs, C).
%! atom_length(Atom, Length) The number of characters.
%! string_length(String, Length) The number of characters.
string_length(S, N) :- atom_length(S, N).
%! atom_number(Atom, Number) The number that an atom spells; fails if it spells none.
atom_number(A, N) :- (var(A) -> convert(atom, N, A) ; spelled_number(A, N)).
%! number_string(Number, String) The number that a string spells; fails if it spells none.
number_string(N, S) :- (var(S) -> convert(string, N, S) ; split_string(S, "", " \t\n", [T]), spelled_number(T, N)).
%- number_text(Number, Kind, Text)
number_text(N, K, L) :-
    (\+ ground(L) -> convert(K, N, L) ; spelled_number(L, M) -> N = M ; throw(error(syntax_error(illegal_number), _))).
%! number_codes(Number, Codes) A number's character codes.
number_codes(N, L) :- number_text(N, codes, L).
%! number_chars(Number, Characters) A number's characters.
number_chars(N, L) :- number_text(N, chars, L).
%! name(Atomic, Codes) The codes of a number, or else of an atom.
name(X, L) :- (nonvar(X) -> convert(codes, X, L) ; spelled_number(L, N) -> X = N ; convert(atom, L, X)).
%! upcase_atom(Atom, Upper) In capitals.
upcase_atom(A, U) :- convert(upper, A, U).
%! downcase_atom(Atom, Lower) In small letters.
downcase_atom(A, L) :- convert(lower, A, L).
%! string_upper(String, Upper) In capitals.
string_upper(S, U) :- convert(upper, S, A), convert(string, A, U).
%! string_lower(String, Lower) In small letters.
string_lower(S, L) :- convert(lower, S, A), convert(string, A, L).
%! atom_concat(Front, Back, Atom) Joins two atoms, or splits one in each way.
atom_concat(A, B, C) :- (var(C) -> joined([A, B], '', C) ; concatenation(atom, A, B, C)).
%! string_concat(Front, Back, String) Joins two strings, or splits one in each way.
string_concat(A, B, C) :- concatenation(string, A, B, C).
%- concatenation(Kind, Front, Back, Whole)
concatenation(K, A, B, C) :-
    (nonvar(A), nonvar(B) -> joined([A, B], '', D), same_text(K, D, C) ;
      nonvar(B) -> part(K, C, N, _, 0, B), part(K, C, 0, N, _, A) ; part(K, C, 0, N, _, A), part(K, C, N, _, 0, B)).
%- same_text(Kind, Atom, Text)
same_text(K, A, T) :- (var(T) -> convert(K, A, T) ; convert(atom, T, A)).
%! sub_atom(Atom, Before, Length, After, Part) Each part of an atom.
sub_atom(A, B, L, R, S) :- part(atom, A, B, L, R, S).
%! sub_string(String, Before, Length, After, Part) Each part of a string.
sub_string(A, B, L, R, S) :- part(string, A, B, L, R, S).
%- part(Kind, Text, Before, Length, After, Part)
part(K, T, B, L, R, S) :-
    atom_length(T, N), (nonvar(S) -> atom_length(S, L) ; true),
    (var(B), nonvar(L), nonvar(R) -> B is N-L-R ; true), between(0, N, B),
    Most is N-B, (var(L), nonvar(R) -> L is Most-R ; true), between(0, Most, L),
    R is Most-L, slice(T, B, L, A), same_text(K, A, S).
%! atomic_list_concat(Parts, Atom) Joins the parts.
atomic_list_concat(L, A) :- joined(L, '', B), same_text(atom, B, A).
%! atomic_list_concat(Parts, Separator, Atom) Joins the parts, or splits the atom.
atomic_list_concat(L, S, A) :-
    (ground(L) -> joined(L, S, B), same_text(atom, B, A) ; S == '' -> instantiation_error(L) ; split(A, S, L)).
%! concat_atom(Parts, Atom) Joins the parts.
concat_atom(L, A) :- atomic_list_concat(L, A).
%! concat_atom(Parts, Separator, Atom) Joins the parts, or splits the atom.
concat_atom(L, S, A) :- atomic_list_concat(L, S, A).
%! split_string(String, Separators, Padding, Parts) Splits at each separator, and strips the parts.
%! char_type(Character, Type) A known character is alpha, digit, digit(Weight), space, upper, lower, punct and so on.
char_type(C, T) :- (integer(C) -> char_code(A, C) ; convert(atom, C, A)), typed(T, A).
%- typed(Type, Character)
typed(digit(W), A) :- !, character_is(A, digit), atom_number(A, W).
typed(upper(L), A) :- !, character_is(A, upper), downcase_atom(A, L).
typed(lower(U), A) :- !, character_is(A, lower), upcase_atom(A, U).
typed(xdigit(W), A) :- !, downcase_atom(A, L), sub_atom('0123456789abcdef', W, 1, _, L), !.
typed(T, A) :- (compound(T) -> domain_error(char_type, T) ; character_is(A, T)).
%! code_type(Code, Type) As char_type/2, with codes.
code_type(C, T) :-
    (T =.. [F, D], F \== digit, F \== xdigit -> U =.. [F, A], char_type(C, U), char_code(A, D) ; char_type(C, T)).
%! atom_to_term(Text, Term, Bindings) Reads a term, and names its variables.
%! term_to_atom(Term, Atom) Writes or reads a term.
term_to_atom(T, A) :- (var(A) -> format(atom(A), "~q", [T]) ; atom_to_term(A, T, _)).
%! term_string(Term, String) Writes or reads a term.
term_string(T, S) :- (var(S) -> format(string(S), "~q", [T]) ; atom_to_term(S, T, _)).

%! format(Format) Prints a text with directives.
format(F) :- format(F, []).
%! format(Format, Arguments) Prints with ~w ~q ~p ~k ~a ~s ~c ~d ~D ~f ~e ~g ~r ~R ~n ~N ~i ~t ~| ~+ and ~~.
%! format(Sink, Format, Arguments) The same to a stream, or to atom(A), string(S), codes(C) or chars(C).
format(S, F, As) :- (compound(S) -> with_output_to(S, library:format(F, As)) ; stream(S), format(F, As)).
%! with_output_to(Sink, Goal+0) What the goal prints, as atom(A), string(S), codes(C) or chars(C).
with_output_to(Sink, G) :-
    (Sink =.. [K, X], memberchk(K, [atom, string, codes, chars]) -> true ; domain_error(output_sink, Sink)),
    captured(G, S), convert(K, S, X).
%- stream(Alias)
stream(S) :- must_be(atom, S), (memberchk(S, [user_output, user_error, user]) -> true ; existence_error(stream, S)).
%! current_output(Stream) Is user_output.
current_output(user_output).
%! write(Stream, Term) Prints a term.
write(S, T) :- stream(S), write(T).
%! writeln(Stream, Term) Prints a term and a line break.
writeln(S, T) :- stream(S), writeln(T).
%! writeq(Stream, Term) Prints a term so that it can be read back.
writeq(S, T) :- stream(S), writeq(T).
%! nl(Stream) Prints a line break.
nl(S) :- stream(S), nl.
%! write_canonical(Term) Prints a term with quotes and without operators.
write_canonical(T) :- copy_term(T, C), numbervars(C, 0, _), format("~k", [C]).
%! write_term(Term, Options) Prints a term, and heeds quoted(true) and ignore_ops(true).
write_term(T, Os) :-
    (memberchk(ignore_ops(true), Os) -> format("~k", [T]) ; memberchk(quoted(true), Os) -> writeq(T) ; write(T)).
%! print_message(Kind, Message) Prints an error or a warning, as a term.
print_message(K, M) :- (memberchk(K, [error, warning]) -> format("~N~w: ~q~n", [K, M]) ; true).
%! put_char(Character) Prints a character.
put_char(C) :- must_be(atom, C), write(C).
%! tab(Count) Prints spaces.
tab(E) :- N is max(0, E), format("~*c", [N, 32]).
%! flush_output Does nothing, since output is never held back.
flush_output.
%! flush_output(Stream) Does nothing.
flush_output(_).
%! ttyflush Does nothing.
ttyflush.
