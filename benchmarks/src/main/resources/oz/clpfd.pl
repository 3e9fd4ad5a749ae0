% The Oz suite's problems in clpfd, with the same constraints and the same order of branching.
% Prints the seconds of solving, and the number of solutions or the optimum.
:- use_module(library(clpfd)).
:- initialization(main, main).

apart(_, [], _).
apart(Q, [R|Rs], D) :- Q #\= R, Q #\= R + D, Q #\= R - D, E is D + 1, apart(Q, Rs, E).

peaceful([]).
peaceful([Q|Qs]) :- apart(Q, Qs, 1), peaceful(Qs).

gaps([], _, _) --> [].
gaps([Far|Farther], Mark, Span) -->
    { Least is Span * (Span + 1) // 2, Gap #>= Least, Gap #= Far - Mark, Wider is Span + 1 },
    [Gap],
    gaps(Farther, Mark, Wider).

gaps([]) --> [].
gaps([Mark|Later]) --> gaps(Later, Mark, 1), gaps(Later).

tasks([], [], _, _, _).
tasks([Machine, Duration|Numbers], [task(Start, Machine, Duration)|Tasks], N, Position, End) :-
    Next is Position + 1,
    tasks(Numbers, Tasks, N, Next, End),
    ( Position mod N =:= 0 -> After = End ; Tasks = [task(After, _, _)|_] ),
    Start + Duration #=< After.

orders([], _) --> [].
orders([task(S, M, D)|Others], task(Start, Machine, Duration)) -->
    (   { M =:= Machine }
    ->  { Start + Duration #=< S #<==> #\ Later, S + D #=< Start #<==> Later }, [Later]
    ;   []
    ),
    orders(Others, task(Start, Machine, Duration)).

orders([]) --> [].
orders([Task|Others]) --> orders(Others, Task), orders(Others).

% Branch and bound in one tree; labeling's own min option would start anew after each solution.
descend([], Cost) :- nb_setval(best, Cost).
descend([X|Xs], Cost) :-
    (   integer(X)
    ->  descend(Xs, Cost)
    ;   fd_inf(X, Least),
        ( X = Least ; X #\= Least, nb_getval(best, Best), Cost #< Best ),
        descend([X|Xs], Cost)
    ).

least(Variables, Cost, Best) :- forall(descend(Variables, Cost), true), nb_getval(best, Best).

solve(queens, [N], Count) :-
    aggregate_all(count, (length(Qs, N), Qs ins 1..N, peaceful(Qs), labeling([ff], Qs)), Count).
solve(golomb, [N], Best) :-
    Most is N * N, Beyond is Most + 1, nb_setval(best, Beyond),
    length(Marks, N), Marks ins 0..Most, Marks = [0|_], last(Marks, Length),
    phrase(gaps(Marks), Gaps), all_different(Gaps),
    Gaps = [First|_], last(Gaps, Last), First #< Last,
    least(Marks, Length, Best).
solve(shop, [N|Numbers], Best) :-
    tasks(Numbers, Tasks, N, 1, End),
    maplist(arg(1), Tasks, Starts), maplist(arg(3), Tasks, Durations), sum_list(Durations, Horizon),
    Beyond is Horizon + 1, nb_setval(best, Beyond),
    [End|Starts] ins 0..Horizon,
    phrase(orders(Tasks), Orders), reverse(Orders, Newest), append(Newest, [End|Starts], Variables),
    least(Variables, End, Best).

main([Problem|Texts]) :-
    maplist(atom_number, Texts, Numbers),
    get_time(Start),
    solve(Problem, Numbers, Answer),
    get_time(End),
    Seconds is End - Start,
    format("~6f ~d~n", [Seconds, Answer]).
