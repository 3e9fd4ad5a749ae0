% The length of the shortest Golomb ruler with N marks.
param N = 8

proc {InOrder Xs}
  case Xs of X|Rest then
    Least = {FdMin X} in
    if {FdSize X} > 1 then
      or X = Least then {InOrder Rest} [] {FdNec X Least} then {InOrder Xs} ro
    else {InOrder Rest} fi
  [] nil then true
  end
end

fun {GapsFrom Mark Later Span}
  case Later of Far|Farther then
    Gap in
    {FdIn Gap Span * (Span + 1) div 2 N * N}
    {FdLinear [1 ~1] [Far Mark] '=' Gap}
    Gap|{GapsFrom Mark Farther Span + 1}
  [] nil then nil
  end
end

fun {AllGaps Marks}
  case Marks of Mark|Later then {Append {GapsFrom Mark Later 1} {AllGaps Later}} [] nil then nil end
end

proc {Ruler Last}
  Marks = 0|{MakeList N - 1}
  Gaps
in
  {FdAllIn Marks 0 N * N}
  Last = {Nth Marks N}
  Gaps = {AllGaps Marks}
  {FdDistinct Gaps}
  {FdSum [{Nth Gaps 1}] '<' {Nth Gaps {Length Gaps}}}
  {InOrder Marks}
end

case {Minimize Ruler fun {Last} Last end} of solved(Shortest) then {Browse {Shortest}} end
