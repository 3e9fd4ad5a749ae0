// Prints the number of solutions of N queens, and the seconds that it took to find them.
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <gecode/int.hh>
#include <gecode/search.hh>

using namespace Gecode;

struct Board : Space {
  IntVarArray rows;

  explicit Board(int n) : rows(*this, n, 1, n) {
    distinct(*this, rows);
    distinct(*this, IntArgs::create(n, 0, 1), rows);
    distinct(*this, IntArgs::create(n, 0, -1), rows);
    branch(*this, rows, INT_VAR_SIZE_MIN(), INT_VAL_MIN());
  }

  Board(Board& other) : Space(other) { rows.update(*this, other.rows); }

  Space* copy() override { return new Board(*this); }
};

int main(int, char** arguments) {
  auto start = std::chrono::steady_clock::now();
  Board board(std::atoi(arguments[1]));
  DFS<Board> search(&board);
  long count = 0;
  for (; Board* solution = search.next(); count++) {
    delete solution;
  }
  std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  std::printf("%ld %f\n", count, seconds.count());
}
