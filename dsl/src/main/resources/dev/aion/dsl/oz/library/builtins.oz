% The variables that the machine itself binds.

declare
  % Waits for two integers, and gives the result.
  `+`
  % Waits for two integers, and gives the result.
  `-`
  % Waits for two integers, and gives the result.
  `*`
  % Waits for two integers, and gives the result.
  `div`
  % Waits for two integers, and gives the result.
  `mod`
  % Waits for two integers, and then vanishes or fails.
  `<`
  % Waits for two integers, and then vanishes or fails.
  `=<`
  % Waits for two integers, and then vanishes or fails.
  `>`
  % Waits for two integers, and then vanishes or fails.
  `>=`
  % `{IsInt X}` waits for X, and fails unless it is an integer.
  `IsInt`
  % `{Browse X}` prints X as it is known at the end. It never waits.
  `Browse`
  % `{NewName}` is a value that is equal only to itself.
  `NewName`
  % `{NewCell X}` is a cell whose content is X.
  `NewCell`
  % `{Exchange C Old New}` equates Old with the cell's content, and puts New in.
  `Exchange`
  % The least value of a finite domain, 0.
  `Inf`
  % The greatest value of a finite domain.
  `Sup`
  % `{FdIn X L U}`: X is in L..U.
  `FdIn`
  % `{FdNec X C}` waits for a domain and an integer, and takes C out of X's domain.
  `FdNec`
  % `{IntNec X C}` is like `FdNec`, for an X that may be any integer.
  `IntNec`
  % Waits for two domains, and narrows both until X is at most Y.
  `=<'`
  % `{FdSize X}` waits for a domain, and is the number of values that X may have now.
  `FdSize`
  % `{FdMin X}` waits for a domain, and is the least value that X may have now.
  `FdMin`
  % `{FdMax X}` waits for a domain, and is the greatest value that X may have now.
  `FdMax`
  % `{FdPick Xs}` is `X#Min` for the first open X with the fewest values, or `none`.
  `FdPick`
  % `{FdLinear Cs Xs '=<' Y}` relates the sum of each C times its X to Y. The relations are `'='`,
  % `'\\='`, `'<'`, `'=<'`, `'>'` and `'>='`.
  `FdLinear`
  % `{FdTimes X Y Z}`: X times Y is Z.
  `FdTimes`
  % `{FdDistinct Xs}`: the elements all differ.
  `FdDistinct`
  % `{FdDistinctOffset Xs Cs}`: the sums of each X and its C all differ.
  `FdDistinctOffset`
  % `{FdElement I Xs Y}`: Y is element I of Xs, counted from 1.
  `FdElement`
  % `{FdDisjoint X DX Y DY Order}`: Order is 0 and X + DX is at most Y, or it is 1 and Y + DY is at
  % most X.
  `FdDisjoint`
  % `{Objective N}` notes a solution's value on the report page.
  `Objective`
  % `{MarkCost X}` lets a propagator whose result is the new variable X give it any integer.
  `MarkCost`
  % `{CostMiddle X}` is the middle of X's bounds, rounded down. It never waits.
  `CostMiddle`
in
