% All solutions of N queens with three all-different propagators and the prelude's labelling.
param N = 8

proc {Board Qs}
  Columns = {Range 1 N}
in
  Qs = {MakeList N}
  {FdAllIn Qs 1 N}
  {FdDistinct Qs} {FdDistinctOffset Qs Columns} {FdDistinctOffset Qs {Reverse Columns}}
  {Label Qs}
end

{Browse {Length {All Board}}}
