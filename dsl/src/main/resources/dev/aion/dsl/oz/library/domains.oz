% ---- Finite domains

% X and Y differ. For an integer variable and an integer, this makes a hole in the domain.
proc {`\=` X Y}
  if X = Y then false
  [] int(X) {IsInt Y} then {IntNec X Y}
  [] int(Y) {IsInt X} then {IntNec Y X}
  else true fi
end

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
