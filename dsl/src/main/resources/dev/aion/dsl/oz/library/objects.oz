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
