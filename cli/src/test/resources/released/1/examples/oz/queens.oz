% N queens on an N by N board, no two in one row, column or diagonal.
% Try -D n=50, or -D goal=count for the number of solutions.
param N = 8
param Goal = first

proc {Queens Rows}
  Rows = {MakeList N}
  {FdAllIn Rows 1 N}
  {FdDistinct Rows}
  {FdDistinctOffset Rows {Range 1 N}}
  {FdDistinctOffset Rows {Reverse {Range 1 N}}}
  {Label Rows}
end

if Goal = count then {Browse {Length {All Queens}}} else {SolveAndBrowse Queens} fi
