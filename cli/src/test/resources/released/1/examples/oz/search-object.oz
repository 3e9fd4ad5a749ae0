% Search on demand: an heir of the prelude's search object numbers the solutions it is asked for.
create Numbered from Search
  meth start(Query) count <- 0 <<query(Query)>> end
  meth take(Wanted)
    if Wanted > 0 then
      count <- @count + 1
      <<action(proc {Outcome}
        case Outcome of solved(Solution) then {Browse @count#{Solution}}
        else {Browse exhausted} end
      end)>>
      <<next>>
      <<take(Wanted - 1)>>
    else true fi
  end
end

% There are infinitely many of these words, and only those that are asked for are computed.
proc {Word Letters}
  or Letters = nil [] Rest in Letters = a|b|Rest then {Word Rest} ro
end

{Numbered start(Word)}
{Numbered take(3)}
{Numbered start(proc {X} {Member X [tea coffee]} end)}
{Numbered take(3)}
