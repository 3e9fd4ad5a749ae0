% The prelude. Every file sees these definitions, unless it has its own of the same name.

% X and Y differ. For an integer variable and an integer, this makes a hole in the domain.
proc {`\=` X Y}
  if X = Y then false
  [] int(X) {IsInt Y} then {IntNec X Y}
  [] int(Y) {IsInt X} then {IntNec Y X}
  else true fi
end

% ---- Lists

% The number of elements of a list.
fun {Length List}
  local
    fun {Count Rest Seen}
      case Rest of _|Tail then {Count Tail Seen + 1} [] nil then Seen end
    end
  in {Count List 0} end
end

% The elements of Front, followed by Back.
fun {Append Front Back}
  case Front of Head|Tail then Head|{Append Tail Back} [] nil then Back end
end

% Combines the elements from the left: {Step {Step Start X1} X2} and so on.
fun {FoldL List Step Start}
  case List of Head|Tail then {FoldL Tail Step {Step Start Head}} [] nil then Start end
end

% The elements in the opposite order.
fun {Reverse List}
  {FoldL List fun {Done Head} Head|Done end nil}
end

% The results of the function for each element.
fun {Map List Function}
  case List of Head|Tail then {Function Head}|{Map Tail Function} [] nil then nil end
end

% Applies the procedure to each element.
proc {ForAll List Action}
  case List of Head|Tail then {Action Head} {ForAll Tail Action} [] nil then true end
end

% The element at a position, counted from 1.
fun {Nth List Position}
  case List of Head|Tail then
    if Position = 1 then Head else {Nth Tail Position - 1} fi
  end
end

% The integers from Low to High.
fun {Range Low High}
  if Low > High then nil else Low|{Range Low + 1 High} fi
end

% A list of so many new variables.
fun {MakeList Size}
  if Size > 0 then _|{MakeList Size - 1} else nil fi
end

% X is one of the elements: a disjunction, which a solver distributes from the left.
proc {Member X List}
  case List of Head|Tail then
    or X = Head [] Tail = _|_ then {Member X Tail} ro
  end
end

% The elements that pass a test. The test is a procedure that vanishes or fails.
fun {Filter List Test}
  case List of Head|Tail then
    if {Test Head} then Head|{Filter Tail Test} else {Filter Tail Test} fi
  [] nil then nil
  end
end

% A stable merge sort. {Before X Y} is a test that vanishes if X must come before Y, and else fails.
fun {Sort List Before}
  local
    fun {Merge Left Right}
      case Left of L|Ls then
        case Right of R|Rs then
          if {Before R L} then R|{Merge Left Rs} else L|{Merge Ls Right} fi
        [] nil then Left
        end
      [] nil then Right
      end
    end
    fun {SortFirst Size Items Rest}
      if Size = 1 then
        case Items of Head|Tail then Rest = Tail [Head] end
      else
        local Middle Half = Size div 2 in
          {Merge {SortFirst Half Items Middle} {SortFirst Size - Half Middle Rest}}
        end
      fi
    end
  in
    case List of _|_ then {SortFirst {Length List} List _} [] nil then nil end
  end
end

% ---- Finite domains

% Every element is in Low..High.
proc {FdAllIn List Low High}
  {ForAll List proc {X} {FdIn X Low High} end}
end

% Relates the sum of the elements to Total, as in {FdSum Xs '=<' 10}.
proc {FdSum List Relation Total}
  {FdLinear {Map List fun {_} 1 end} List Relation Total}
end

% First-fail labelling: offers the least value of the first variable with the fewest values, or else
% its other values, until all are determined.
proc {Label List}
  case {FdPick List} of X#Least then
    or X = Least then {Label List} [] {FdNec X Least} then {Label List} ro
  [] none then true
  end
end

% ---- Search. A query is a procedure of one argument.

% Runs the query in a space of its own until that is stable. Outcome is then failed, solved(P) or
% distributed(Left Right), and each of these procedures is a query again.
proc {Solve Query Outcome}
  solve[Root: {Query Root}; Outcome]
end

% The next solution of a stack of queries, depth first, as found(P Stack), or else failed.
fun {NextSolution Stack}
  case Stack of Query|Rest then
    case {Solve Query} of distributed(Left Right) then {NextSolution Left|Right|Rest}
    [] failed then {NextSolution Rest}
    [] solved(Solution) then found(Solution Rest)
    end
  [] nil then failed
  end
end

% Depth-first search: solved(P) for the leftmost solution, whose value is {P}, or else failed.
fun {Depth Query}
  case {NextSolution [Query]} of found(Solution _) then solved(Solution) else failed end
end

% Parallel search: solved(P) for any solution, or else failed. An endless branch does not hide one.
fun {One Query}
  local Outcome = {Solve Query} in
    case Outcome of distributed(Left Right) then
      if Solution in {One Left} = solved(Solution) then solved(Solution)
      [] Solution in {One Right} = solved(Solution) then solved(Solution)
      else failed fi
    else Outcome end
  end
end

% The values of all solutions, from left to right.
fun {All Query}
  local
    fun {Collect Stack}
      case {NextSolution Stack} of found(Solution Rest) then {Solution}|{Collect Rest}
      else nil end
    end
  in {Collect [Query]} end
end

% Iterative deepening: solved(P) for a solution with the fewest distributions, or else failed.
fun {Deepen Query}
  local
    fun {Probe Stack Limit Cut}
      case Stack of Node#Level|Rest then
        case {Solve Node} of distributed(Left Right) then
          if Level < Limit then {Probe Left#Level + 1|Right#Level + 1|Rest Limit Cut}
          else {Probe Rest Limit true} fi
        [] failed then {Probe Rest Limit Cut}
        [] solved(Solution) then solved(Solution)
        end
      [] nil then
        if Cut = true then {Probe [Query#0] Limit + 1 false} else failed fi
      end
    end
  in {Probe [Query#0] 0 false} end
end

% Branch and bound. {Better Old New} constrains New to be better than the solution Old, and Notice
% is applied to the value of each improvement. The result is solved(P) for the best, or else failed.
fun {BranchAndBound Query Better Notice}
  local
    % Each open query is paired with the champion that it already has to beat.
    fun {Improve Stack Champion}
      case Stack of Node#Beaten|Rest then
        case {Solve {Bounded Node Beaten Champion}} of distributed(Left Right) then
          {Improve Left#Champion|Right#Champion|Rest Champion}
        [] failed then {Improve Rest Champion}
        [] solved(Solution) then {Notice {Solution}} {Improve Rest Solution}
        end
      [] nil then
        if Champion = none then failed else solved(Champion) fi
      end
    end
    fun {Bounded Node Beaten Champion}
      if Beaten = Champion then Node
      else proc {Root} {Better {Champion} Root} {Node Root} end fi
    end
  in {Improve [Query#none] none} end
end

% The best solution as a bare procedure, or else failed. {Better Old New} is a strict order.
fun {Best Query Better}
  case {BranchAndBound Query Better proc {_} true end} of solved(Solution) then Solution
  else failed end
end

% Branch and bound on an integer function of the root. Step is ~1 if less is better, and else 1.
fun {Optimize Query Cost Step}
  local
    proc {Reach Value Goal}
      if Step < 0 then le(Value Goal) else le(Goal Value) fi
    end
    % Halves the bounds, the better half first, until one value is left.
    proc {Settle Value}
      if {IsInt Value} then true
      [] true then
        Goal = {CostMiddle Value} + (Step + 1) div 2
      in
        if {IsInt Goal} then
          or {Reach Value Goal} then {Settle Value}
          [] {Reach Goal - Step Value} then {Settle Value} ro
        fi
      fi
    end
    % The oldest disjunction is distributed last, and so only if the query leaves the cost open.
    proc {Costed Pair}
      Root Value Open
    in
      Pair = 'with cost'(Root Value)
      {MarkCost Value}
      or true then {Settle Value} [] Open = yes then false ro
      if {IsInt Value} then Open = no else Open = no fi
      {Query Root}
      {Cost Root Value}
    end
    proc {Better Old New}
      case Old of 'with cost'(_ Before) then
        case New of 'with cost'(_ After) then {Reach After Before + Step} end
      end
    end
    proc {Notice Pair}
      case Pair of 'with cost'(_ Value) then {Objective Value} end
    end
  in
    case {BranchAndBound Costed Better Notice}
    of solved(Solution) then solved(proc {Root} {Solution 'with cost'(Root _)} end)
    else failed end
  end
end

% solved(P) for a solution whose integer {Cost Root} is least, or else failed.
fun {Minimize Query Cost}
  {Optimize Query Cost ~1}
end

% solved(P) for a solution whose integer {Gain Root} is greatest, or else failed.
fun {Maximize Query Gain}
  {Optimize Query Gain 1}
end

% Shows the value of solved(P), or that there is no solution.
proc {BrowseOutcome Outcome}
  case Outcome of solved(Solution) then {Browse {Solution}} else {Browse 'no solution found'} end
end

% Shows the leftmost solution of the query.
proc {SolveAndBrowse Query}
  {BrowseOutcome {Depth Query}}
end

% ---- Objects

% The root of all objects. It has no methods.
create UrObject end

% Search on demand. query(Q) starts anew, and each `next` passes solved(P) or failed to the action,
% which shows it until action(A) sets another.
create Search from UrObject
  meth action(Action) action <- Action end
  meth query(Query) stack <- [Query] end
  meth next
    case {NextSolution @stack} of found(Solution Rest) then
      stack <- Rest {@action solved(Solution)}
    else
      stack <- nil {@action failed}
    end
  end
end

{Search action(BrowseOutcome)}
{Search query(proc {_} false end)}
