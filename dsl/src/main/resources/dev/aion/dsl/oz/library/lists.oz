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
