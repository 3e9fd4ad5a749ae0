% SEND + MORE = MONEY, where each letter is a different digit.
proc {Money Answer}
  S E N D M O R Y
  Letters = [S E N D M O R Y]
in
  Answer = sum([S E N D] [M O R E] [M O N E Y])
  {FdAllIn Letters 0 9}
  {FdDistinct Letters}
  S \= 0
  M \= 0
  {FdLinear
    [1000 100 10 1 1000 100 10 1 ~10000 ~1000 ~100 ~10 ~1]
    [S E N D M O R E M O N E Y] '=' 0}
  {Label Letters}
end

{ForAll {All Money} Browse}
