% ---- Optimization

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
