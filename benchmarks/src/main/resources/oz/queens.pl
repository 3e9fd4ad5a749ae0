% Prints the number of solutions of N queens, and the seconds that it took to find them.
:- use_module(library(clpfd)).
:- initialization(main, main).

apart(_, [], _).
apart(Q, [R|Rs], D) :- Q #\= R, Q #\= R + D, Q #\= R - D, E is D + 1, apart(Q, Rs, E).

peaceful([]).
peaceful([Q|Qs]) :- apart(Q, Qs, 1), peaceful(Qs).

main([Text]) :-
    atom_number(Text, N),
    get_time(Start),
    aggregate_all(count, (length(Qs, N), Qs ins 1..N, peaceful(Qs), labeling([ff], Qs)), Count),
    get_time(End),
    Seconds is End - Start,
    format("~d ~6f~n", [Count, Seconds]).
