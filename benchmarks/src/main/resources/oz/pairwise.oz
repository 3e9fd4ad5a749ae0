% All solutions of N queens without a native propagator: a conditional for each queen waits for its
% row, and the labelling sorts the open queens through deep guards at every node.
param N = 8

proc {Spare Queens Row Distance}
  case Queens of Queen|Farther then
    {FdNec Queen Row} {FdNec Queen Row + Distance} {FdNec Queen Row - Distance}
    {Spare Farther Row Distance + 1}
  [] nil then true
  end
end

proc {Watch Left Right}
  case Right of Queen|Rest then
    if {IsInt Queen} then {Spare Rest Queen 1} {Spare Left Queen 1} fi
    {Watch Queen|Left Rest}
  [] nil then true
  end
end

proc {IsOpen Queen} {FdSize Queen} > 1 end
proc {IsTighter Queen Other} {FdSize Queen} < {FdSize Other} end

proc {Place Queens}
  Open = {Sort {Filter Queens IsOpen} IsTighter}
in
  case Open of Queen|Rest then
    Row = {FdMin Queen} in
    or Queen = Row then {Place Rest} [] {FdNec Queen Row} then {Place Open} ro
  [] nil then true
  end
end

{Browse {Length {All proc {Qs} Qs = {MakeList N} {FdAllIn Qs 1 N} {Watch nil Qs} {Place Qs} end}}}
