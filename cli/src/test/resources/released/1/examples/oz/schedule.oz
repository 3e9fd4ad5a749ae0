% Three jobs pass through a saw and a lathe, each of which does one task at a time.
% Branch and bound finds the earliest end. Try --report schedule.html.
param Horizon = 30

% A task is Start#Duration.
proc {Before Task Time}
  case Task of Start#Duration then {FdLinear [1 ~1] [Time Start] '>=' Duration} end
end

fun {StartOf Task}
  case Task of Start#_ then Start end
end

% Each disjunction propagates as soon as one order is impossible; search decides the others.
proc {Share Tasks}
  case Tasks of Task|Others then
    {ForAll Others
      proc {Other} or {Before Task {StartOf Other}} [] {Before Other {StartOf Task}} ro end}
    {Share Others}
  [] nil then true
  end
end

proc {Plan Root}
  End
  Saw = [_#3 _#5 _#2]
  Lathe = [_#6 _#2 _#4]
  Starts = {Map {Append Saw Lathe} StartOf}
in
  Root = plan(End saw(Saw) lathe(Lathe))
  {FdAllIn End|Starts 0 Horizon}
  {ForAll {Range 1 3}
    proc {Job}
      {Before {Nth Saw Job} {StartOf {Nth Lathe Job}}}
      {Before {Nth Lathe Job} End}
    end}
  % The newest disjunction is distributed first, so the orders are settled before the times.
  {Label End|Starts}
  {Share Saw}
  {Share Lathe}
end

{BrowseOutcome {Minimize Plan fun {Root} case Root of plan(End _ _) then End end end}}
