%! member(Element, List) Each element in turn.
member(X, [Y|Ys]) :- member_from(Ys, Y, X).
%- member_from(Rest, First, Element)
member_from(_, X, X).
member_from([Y|Ys], _, X) :- member_from(Ys, Y, X).
%! memberchk(Element, List) The first element that unifies.
memberchk(X, [Y|Ys]) :- (X = Y -> true ; memberchk(X, Ys)).
%! append(Front, Back, List) The list is the front and then the back.
append([], L, L).
append([X|Xs], L, [X|Ys]) :- append(Xs, L, Ys).
%! append(Lists, List) The lists one after another.
append([], []).
append([L|Ls], All) :- append(L, Rest, All), append(Ls, Rest).
%! prefix(Front, List) The list starts so.
prefix(P, L) :- append(P, _, L).
%- skip_list(List, Length, Tail)
%! length(List, Length) The number of elements. A list that it makes is bound in one step.
length(L, N) :-
    skip_list(L, K, T), (var(N) -> true ; must_be(integer, N)),
    (T == [] -> N = K ; nonvar(T) -> type_error(list, L) ; var(N) -> longer(New, K, N), T = New ;
      N < 0 -> domain_error(not_less_than_zero, N) ; M is N-K, M >= 0, blanks(M, New), T = New).
%- longer(Tail, Before, Length)
longer([], N, N).
longer([_|T], K, N) :- M is K+1, longer(T, M, N).
%- blanks(Count, List)
blanks(N, L) :- (N =:= 0 -> L = [] ; L = [_|T], M is N-1, blanks(M, T)).
%! same_length(One, Other) The lists are equally long.
same_length([], []).
same_length([_|A], [_|B]) :- same_length(A, B).
%! select(Element, List, Rest) Takes one element out.
select(X, [X|T], T).
select(X, [H|T], [H|R]) :- select(X, T, R).
%! selectchk(Element, List, Rest) Takes the first that unifies out.
selectchk(X, L, R) :- select(X, L, S), !, R = S.
%! select(Old, List, New, Changed) Replaces one element.
select(X, [X|T], Y, [Y|T]).
select(X, [H|T], Y, [H|R]) :- select(X, T, Y, R).
%! nth0(Index, List, Element) The element at a position from 0.
nth0(I, L, X) :- (var(I) -> position(L, X, 0, I) ; must_be(nonneg, I), element(I, L, X)).
%! nth1(Index, List, Element) The element at a position from 1.
nth1(I, L, X) :- (var(I) -> position(L, X, 1, I) ; must_be(nonneg, I), I > 0, J is I-1, element(J, L, X)).
%- element(Index, List, Element)
element(I, [H|T], X) :- (I =:= 0 -> X = H ; J is I-1, element(J, T, X)).
%- position(List, Element, First, Index)
position([X|_], X, I, I).
position([_|T], X, K, I) :- M is K+1, position(T, X, M, I).
%! nth0(Index, List, Element, Rest) The same, with the other elements.
nth0(I, L, X, R) :- (var(I) -> true ; length(F, I)), append(F, [X|B], L), append(F, B, R), length(F, I).
%! nth1(Index, List, Element, Rest) The same, with the other elements.
nth1(I, L, X, R) :- (var(I) -> nth0(J, L, X, R), I is J+1 ; succ(J, I), nth0(J, L, X, R)).
%! last(List, Element) The last element.
last([X|Xs], L) :- last_from(Xs, X, L).
%- last_from(Rest, First, Last)
last_from([], X, X).
last_from([X|Xs], _, L) :- last_from(Xs, X, L).
%! nextto(A, B, List) B follows A.
nextto(A, B, L) :- append(_, [A, B|_], L).
%! reverse(List, Reversed) The elements in the other order.
reverse(L, R) :- onto(L, [], R).
%- onto(List, Done, Reversed)
onto([], R, R).
onto([X|Xs], A, R) :- onto(Xs, [X|A], R).
%! permutation(List, Other) Each order of the elements.
permutation(L, P) :- (is_list(L) -> same_length(L, P) ; same_length(P, L)), arranged(L, P).
%- arranged(List, Other)
arranged([], []).
arranged([H|T], [X|P]) :- select(X, [H|T], R), arranged(R, P).
%! flatten(Nested, List) The elements of lists within lists.
flatten(N, L) :- flatten(N, F, []), L = F.
%- flatten(Nested, List, Tail)
flatten(X, L, T) :-
    (var(X) -> L = [X|T] ; X == [] -> L = T ; X = [H|R] -> flatten(H, L, M), flatten(R, M, T) ; L = [X|T]).
%! numlist(Low, High, List) The integers in the range.
numlist(L, H, Ns) :- must_be(integer, L), must_be(integer, H), L =< H, downwards(H, L, [], Ns).
%- downwards(High, Low, Later, List)
downwards(H, L, T, Ns) :- (H < L -> Ns = T ; M is H-1, downwards(M, L, [H|T], Ns)).
%! sum_list(List, Sum) The sum.
sum_list(L, S) :- add_all(L, 0, S).
%- add_all(List, Before, Sum)
add_all([], S, S).
add_all([X|Xs], A, S) :- B is A+X, add_all(Xs, B, S).
%! sumlist(List, Sum) The sum.
sumlist(L, S) :- sum_list(L, S).
%! max_list(List, Greatest) The greatest number.
max_list([X|Xs], M) :- A is X, greatest(Xs, A, M).
%- greatest(List, Before, Greatest)
greatest([], M, M).
greatest([X|Xs], A, M) :- B is max(A, X), greatest(Xs, B, M).
%! min_list(List, Least) The least number.
min_list([X|Xs], M) :- A is X, least(Xs, A, M).
%- least(List, Before, Least)
least([], M, M).
least([X|Xs], A, M) :- B is min(A, X), least(Xs, B, M).
%! max_member(Greatest, List) The last in the standard order.
max_member(M, L) :- sort(0, @>=, L, [M|_]).
%! min_member(Least, List) The first in the standard order.
min_member(M, L) :- msort(L, [M|_]).
%! delete(List, Element, Rest) Leaves out all that unify with the element.
delete([], _, []).
delete([H|T], X, R) :- (H \= X -> R = [H|S] ; R = S), delete(T, X, S).
%! subtract(Set, Others, Rest) The elements that the others lack.
subtract([], _, []).
subtract([H|T], L, R) :- (memberchk(H, L) -> R = S ; R = [H|S]), subtract(T, L, S).
%! intersection(One, Other, Both) The elements of both.
intersection([], _, []).
intersection([H|T], L, R) :- (memberchk(H, L) -> R = [H|S] ; R = S), intersection(T, L, S).
%! union(One, Other, Either) The elements of either.
union(A, B, U) :- subtract(A, B, D), append(D, B, U).
%! subset(Part, Set) Every element of the part is in the set.
subset([], _).
subset([H|T], L) :- memberchk(H, L), subset(T, L).
%! list_to_set(List, Set) The first of each group of identical elements.
list_to_set(L, S) :-
    length(L, N), findall(I, library:between(1, N, I), Is), pairs_keys_values(Ps, L, Is),
    sort(1, @<, Ps, Firsts), sort(2, @<, Firsts, Ordered), pairs_keys(Ordered, S).
%! is_set(List) No two elements are identical.
is_set(L) :- is_list(L), sort(L, S), same_length(L, S).
%! clumped(List, Counts) Each run of identical elements, as Element-Count.
clumped(L, Cs) :-
    pairs_keys(Ps, L), group_pairs_by_key(Ps, Gs), pairs_keys_values(Gs, Ks, Runs),
    maplist(library:length, Runs, Ns), pairs_keys_values(Cs, Ks, Ns).

%! sort(Key, Order, List, Sorted) Sorts by an argument, or with 0 by the whole; @< and @> drop duplicates.
%! sort(List, Sorted) In the standard order, without duplicates.
sort(L, S) :- sort(0, @<, L, S).
%! msort(List, Sorted) In the standard order.
msort(L, S) :- sort(0, @=<, L, S).
%! keysort(Pairs, Sorted) By key, and otherwise as they were.
keysort(L, S) :- (is_list(L) -> all_pairs(L) ; true), sort(1, @=<, L, S).
%- all_pairs(List)
all_pairs([]).
all_pairs([P|Ps]) :- (var(P) -> instantiation_error(P) ; P = _-_ -> all_pairs(Ps) ; type_error(pair, P)).
%! predsort(Order+3, List, Sorted) Sorts by a predicate like compare/3, and drops equal elements.
predsort(P, L, S) :-
    length(L, N),
    (N < 2 -> S = L ;
      H is N//2, length(A, H), append(A, B, L), predsort(P, A, SA), predsort(P, B, SB), merged(SA, SB, P, S)).
%- merged(One, Other, Order, Merged)
merged([], L, _, L) :- !.
merged(L, [], _, L) :- !.
merged([A|As], [B|Bs], P, M) :-
    call(P, O, A, B), !,
    (O = (<) -> M = [A|R], merged(As, [B|Bs], P, R) ;
      O = (>) -> M = [B|R], merged([A|As], Bs, P, R) ; merged([A|As], Bs, P, M)).

%! maplist(Goal+1, As) The goal holds for each element.
maplist(_, []).
maplist(G, [A|As]) :- call(G, A), maplist(G, As).
%! maplist(Goal+2, As, Bs) The goal holds for the elements at each position.
maplist(_, [], []).
maplist(G, [A|As], [B|Bs]) :- call(G, A, B), maplist(G, As, Bs).
%! maplist(Goal+3, As, Bs, Cs) The goal holds for the elements at each position.
maplist(_, [], [], []).
maplist(G, [A|As], [B|Bs], [C|Cs]) :- call(G, A, B, C), maplist(G, As, Bs, Cs).
%! maplist(Goal+4, As, Bs, Cs, Ds) The goal holds for the elements at each position.
maplist(_, [], [], [], []).
maplist(G, [A|As], [B|Bs], [C|Cs], [D|Ds]) :- call(G, A, B, C, D), maplist(G, As, Bs, Cs, Ds).
%! foldl(Goal+3, List, Start, End) Passes a value through the goal for each element.
foldl(_, [], V, V).
foldl(G, [A|As], U, W) :- call(G, A, U, V), foldl(G, As, V, W).
%! foldl(Goal+4, As, Bs, Start, End) The same for two lists.
foldl(_, [], [], V, V).
foldl(G, [A|As], [B|Bs], U, W) :- call(G, A, B, U, V), foldl(G, As, Bs, V, W).
%! foldl(Goal+5, As, Bs, Cs, Start, End) The same for three lists.
foldl(_, [], [], [], V, V).
foldl(G, [A|As], [B|Bs], [C|Cs], U, W) :- call(G, A, B, C, U, V), foldl(G, As, Bs, Cs, V, W).
%! partition(Order+2, List, Less, Equal, Greater) Divides the elements by whether they give <, = or >.
partition(_, [], [], [], []).
partition(G, [X|Xs], L, E, H) :-
    call(G, X, O), must_be(oneof([<, =, >]), O),
    (O == (<) -> L = [X|R], partition(G, Xs, R, E, H) ;
      O == (=) -> E = [X|R], partition(G, Xs, L, R, H) ; H = [X|R], partition(G, Xs, L, E, R)).
%! partition(Test+1, List, Passed, Others) Divides the elements by a test.
partition(_, [], [], []).
partition(G, [X|Xs], Yes, No) :-
    (call(G, X) -> Yes = [X|Y], No = N ; Yes = Y, No = [X|N]), partition(G, Xs, Y, N).
%! include(Test+1, List, Passed) The elements that pass.
include(G, L, Yes) :- partition(G, L, Yes, _).
%! exclude(Test+1, List, Others) The elements that do not pass.
exclude(G, L, No) :- partition(G, L, _, No).
%! convlist(Goal+2, As, Bs) As maplist/3, but skips the elements for which the goal fails.
convlist(_, [], []).
convlist(G, [A|As], Bs) :- (call(G, A, B) -> Bs = [B|R] ; Bs = R), convlist(G, As, R).

%! pairs_keys_values(Pairs, Keys, Values) The two sides of Key-Value pairs.
pairs_keys_values([], [], []).
pairs_keys_values([K-V|Ps], [K|Ks], [V|Vs]) :- pairs_keys_values(Ps, Ks, Vs).
%! pairs_keys(Pairs, Keys) The keys.
pairs_keys(Ps, Ks) :- pairs_keys_values(Ps, Ks, _).
%! pairs_values(Pairs, Values) The values.
pairs_values(Ps, Vs) :- pairs_keys_values(Ps, _, Vs).
%! transpose_pairs(Pairs, Swapped) Value-Key pairs, sorted by value.
transpose_pairs(Ps, Ts) :- pairs_keys_values(Ps, Ks, Vs), pairs_keys_values(Qs, Vs, Ks), keysort(Qs, Ts).
%! map_list_to_pairs(Key+2, List, Pairs) Gives each element a key.
map_list_to_pairs(G, L, Ps) :- maplist(G, L, Ks), pairs_keys_values(Ps, Ks, L).
%! group_pairs_by_key(Pairs, Groups) Joins the values of neighbours with the same key.
group_pairs_by_key([], []).
group_pairs_by_key([K-V|Ps], [K-[V|Vs]|Gs]) :- same_key(K, Ps, Vs, Rest), group_pairs_by_key(Rest, Gs).
%- same_key(Key, Pairs, Values, Rest)
same_key(K, Ps, Vs, Rest) :-
    (Ps = [J-V|Qs], J == K -> Vs = [V|Ws], same_key(K, Qs, Ws, Rest) ; Vs = [], Rest = Ps).

%! list_to_ord_set(List, Set) An ordered set.
list_to_ord_set(L, S) :- sort(L, S).
%! ord_memberchk(Element, Set) The set has this very element.
ord_memberchk(X, [H|T]) :- (X == H -> true ; X @> H, ord_memberchk(X, T)).
%! ord_union(One, Other, Either) The union.
ord_union(A, B, U) :- append(A, B, L), sort(L, U).
%! ord_union(Sets, Union) The union of all.
ord_union(Ss, U) :- append(Ss, L), sort(L, U).
%! ord_add_element(Set, Element, Larger) Adds an element.
ord_add_element(S, X, U) :- sort([X|S], U).
%! ord_del_element(Set, Element, Smaller) Takes an element out.
ord_del_element(S, X, D) :- ord_subtract(S, [X], D).
%! ord_subtract(Set, Others, Rest) The difference.
ord_subtract(A, B, D) :- divided(A, B, _, D).
%! ord_intersection(One, Other, Both) The intersection.
ord_intersection(A, B, I) :- divided(A, B, I, _).
%! ord_subset(Part, Set) Every element of the part is in the set.
ord_subset(A, B) :- divided(A, B, _, []).
%! ord_disjoint(One, Other) The sets share no element.
ord_disjoint(A, B) :- divided(A, B, [], _).
%- divided(Set, Other, Shared, Own)
divided([], _, [], []).
divided([A|As], Bs, I, D) :-
    (Bs = [B|Cs], B @=< A ->
      (A == B -> I = [A|J], divided(As, Cs, J, D) ; divided([A|As], Cs, I, D)) ;
      D = [A|E], divided(As, Bs, I, E)).

%! empty_assoc(Assoc) A balanced tree without keys.
empty_assoc(t).
%! get_assoc(Key, Assoc, Value) Looks a key up.
get_assoc(K, t(J, W, _, L, R), V) :- (K == J -> V = W ; K @< J -> get_assoc(K, L, V) ; get_assoc(K, R, V)).
%! put_assoc(Key, Assoc, Value, Changed) Sets a key's value. The tree is an AA tree.
put_assoc(K, t, V, t(K, V, 1, t, t)).
put_assoc(K, t(J, W, N, L, R), V, T) :-
    (K == J -> T = t(K, V, N, L, R) ;
      K @< J -> put_assoc(K, L, V, M), skewed(t(J, W, N, M, R), S), lifted(S, T) ;
      put_assoc(K, R, V, M), lifted(t(J, W, N, L, M), T)).
%- skewed(Tree, Rotated)
skewed(t(K, V, N, t(J, W, N, A, B), C), T) :- !, T = t(J, W, N, A, t(K, V, N, B, C)).
skewed(T, T).
%- lifted(Tree, Rotated)
lifted(t(K, V, N, A, t(J, W, N, B, C)), T) :- C = t(_, _, N, _, _), !, M is N+1, T = t(J, W, M, t(K, V, N, A, B), C).
lifted(T, T).
%! list_to_assoc(Pairs, Assoc) A tree of the pairs.
list_to_assoc(Ps, A) :-
    pairs_keys_values(Ps, Ks, Vs), (is_set(Ks) -> true ; domain_error(unique_key_pairs, Ps)),
    foldl(library:put_pair, Ks, Vs, t, A).
%- put_pair(Key, Value, Assoc, Changed)
put_pair(K, V, S, T) :- put_assoc(K, S, V, T).
%! gen_assoc(Key, Assoc, Value) Each pair, by key.
gen_assoc(K, A, V) :- assoc_to_list(A, Ps), member(K-V, Ps).
%! min_assoc(Assoc, Key, Value) The pair with the least key.
min_assoc(t(J, W, _, L, _), K, V) :- (L == t -> K = J, V = W ; min_assoc(L, K, V)).
%! max_assoc(Assoc, Key, Value) The pair with the greatest key.
max_assoc(t(J, W, _, _, R), K, V) :- (R == t -> K = J, V = W ; max_assoc(R, K, V)).
%! assoc_to_list(Assoc, Pairs) The pairs, by key.
assoc_to_list(A, Ps) :- in_order(A, Ps, []).
%- in_order(Tree, Pairs, Tail)
in_order(t, T, T).
in_order(t(K, V, _, L, R), Ps, T) :- in_order(L, Ps, [K-V|M]), in_order(R, M, T).
%! assoc_to_keys(Assoc, Keys) The keys, in order.
assoc_to_keys(A, Ks) :- assoc_to_list(A, Ps), pairs_keys(Ps, Ks).
%! assoc_to_values(Assoc, Values) The values, by key.
assoc_to_values(A, Vs) :- assoc_to_list(A, Ps), pairs_values(Ps, Vs).
