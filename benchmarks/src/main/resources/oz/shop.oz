% The earliest end of a job shop. The suite adds the function Jobs: lists of Machine#Duration.
% The tasks of a machine are kept apart by propagators or, with -D way=guards, by disjunctions.
param Way = native

proc {InOrder Xs}
  case Xs of X|Rest then
    Least = {FdMin X} in
    if {FdSize X} > 1 then
      or X = Least then {InOrder Rest} [] {FdNec X Least} then {InOrder Xs} ro
    else {InOrder Rest} fi
  [] nil then true
  end
end

proc {Before Start Duration Time} {FdLinear [1 ~1] [Time Start] '>=' Duration} end

% Gives each task of a job its start, and puts the tasks in front of the others.
fun {Chain Job Start End Others}
  case Job of Machine#Duration|Rest then
    Next in
    case Rest of nil then Next = End else true end
    {Before Start Duration Next}
    task(Start Machine Duration)|{Chain Rest Next End Others}
  [] nil then Others
  end
end

fun {AllTasks Open End}
  case Open of Job|Rest then {Chain Job _ End {AllTasks Rest End}} [] nil then nil end
end

% Keeps the task apart from the others of its machine, and puts their orders before those known.
fun {Avoid Task Others Orders}
  case Task#Others of task(Start Machine Duration)#(task(S M D)|Rest) then
    if M \= Machine then {Avoid Task Rest Orders}
    [] M = Machine Way = guards then
      or {Before Start Duration S} [] {Before S D Start} ro
      {Avoid Task Rest Orders}
    else {Avoid Task Rest {FdDisjoint Start Duration S D}|Orders} fi
  else Orders end
end

fun {Share Tasks Orders}
  case Tasks of Task|Others then {Share Others {Avoid Task Others Orders}} [] nil then Orders end
end

proc {Plan End}
  Tasks = {AllTasks {Jobs} End}
  Times = End|{Map Tasks fun {Task} case Task of task(Start _ _) then Start end end}
in
  {FdAllIn Times 0 {FoldL Tasks fun {Sum Task} case Task of task(_ _ D) then Sum + D end end 0}}
  {InOrder Times}
  {InOrder {Share Tasks nil}}
end

case {Minimize Plan fun {End} End end} of solved(Earliest) then {Browse {Earliest}} end
