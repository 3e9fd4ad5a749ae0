% Prints the seconds of a goal's first solution, the size of the store, and a digest of its text.
measure(Goal) :-
    get_time(Start), once(Goal), get_time(End), Seconds is End-Start,
    findall(Hash, (current_chr_constraint(Constraint), hash(Constraint, Hash)), Hashes),
    length(Hashes, Size), sum_list(Hashes, Digest),
    format('~f ~d ~d~n', [Seconds, Size, Digest]).

hash(Constraint, Hash) :-
    format(codes(Codes), '~q', [Constraint]),
    foldl(mix, Codes, 0, Hash).

mix(Code, Before, After) :- After is (Before*31+Code) mod 1000003.
