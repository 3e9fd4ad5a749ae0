/* The lock of filter.msvl. Each step is indivisible, so both have the same states. */
byte pc[N], level[N], last[N], k[N], inside, ticket;

active [N] proctype contender() {
end:
  do
  :: d_step { pc[_pid] == 0 -> level[_pid]++; pc[_pid] = 1 }
  :: d_step { pc[_pid] == 1 -> last[level[_pid]] = _pid; pc[_pid] = 2 }
  :: d_step { pc[_pid] == 2 && k[_pid] == N -> k[_pid] = 0; pc[_pid] = 3 }
  :: d_step {
       pc[_pid] == 2 && k[_pid] < N &&
       (k[_pid] == _pid || level[k[_pid]] < level[_pid] || last[level[_pid]] != _pid) -> k[_pid]++
     }
  :: d_step { pc[_pid] == 3 && level[_pid] < N - 1 -> pc[_pid] = 0 }
  :: d_step { pc[_pid] == 3 && level[_pid] == N - 1 -> pc[_pid] = 4; inside++; assert(inside == 1) }
  :: d_step { pc[_pid] == 4 -> level[_pid] = 0; pc[_pid] = 0; inside--; ticket = (ticket + 1) % TICKETS }
  od
}
