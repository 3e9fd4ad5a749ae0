% ---- Sorting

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
