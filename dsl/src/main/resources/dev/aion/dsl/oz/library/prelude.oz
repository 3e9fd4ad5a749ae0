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

% Shows the value of solved(P), or that there is no solution.
proc {BrowseOutcome Outcome}
  case Outcome of solved(Solution) then {Browse {Solution}} else {Browse 'no solution found'} end
end

% Shows the leftmost solution of the query.
proc {SolveAndBrowse Query}
  {BrowseOutcome {Depth Query}}
end
