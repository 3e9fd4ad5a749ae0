// The Oz suite's problems in Gecode, with the same constraints and the same order of branching.
// Prints the seconds of solving, and the number of solutions or the optimum.
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <gecode/int.hh>
#include <gecode/search.hh>
#include <string>
#include <vector>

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

// A problem whose solutions must each cost less than the one before.
struct Cheapest : Space {
  IntVar cost;

  explicit Cheapest(int most) : cost(*this, 0, most) {}

  Cheapest(Cheapest& other) : Space(other) { cost.update(*this, other.cost); }

  Space* copy() override { return new Cheapest(*this); }

  void constrain(const Space& best) override {
    rel(*this, cost, IRT_LE, static_cast<const Cheapest&>(best).cost.val());
  }
};

Cheapest* ruler(int n) {
  Cheapest& home = *new Cheapest(n * n);
  IntVarArgs marks(home, n - 1, 0, n * n);
  marks << home.cost;
  rel(home, marks[0], IRT_EQ, 0);
  IntVarArgs gaps;
  for (int i = 0; i < n; i++) {
    for (int span = 1; i + span < n; span++) {
      IntVar gap(home, span * (span + 1) / 2, n * n);
      linear(home, IntArgs({1, -1}), IntVarArgs({marks[i + span], marks[i]}), IRT_EQ, gap);
      gaps << gap;
    }
  }
  distinct(home, gaps);
  rel(home, gaps[0], IRT_LE, gaps[gaps.size() - 1]);
  branch(home, marks, INT_VAR_NONE(), INT_VAL_MIN());
  return &home;
}

// The numbers are the size of the square shop, and then each task's machine and duration.
Cheapest* shop(const std::vector<int>& numbers) {
  int n = numbers[0];
  auto machine = [&](int task) { return numbers[1 + 2 * task]; };
  auto duration = [&](int task) { return numbers[2 + 2 * task]; };
  int horizon = 0;
  for (int task = 0; task < n * n; task++) {
    horizon += duration(task);
  }
  Cheapest& home = *new Cheapest(horizon);
  IntVarArgs starts(home, n * n, 0, horizon);
  IntArgs difference({1, -1});
  BoolVarArgs orders;
  for (int task = 0; task < n * n; task++) {
    IntVar next = task % n == n - 1 ? home.cost : starts[task + 1];
    linear(home, difference, IntVarArgs({next, starts[task]}), IRT_GQ, duration(task));
    for (int other = task + 1; other < n * n; other++) {
      if (machine(other) == machine(task)) {
        BoolVar first(home, 0, 1), second(home, 0, 1);
        linear(home, difference, IntVarArgs({starts[other], starts[task]}), IRT_GQ, duration(task), first);
        linear(home, difference, IntVarArgs({starts[task], starts[other]}), IRT_GQ, duration(other), second);
        rel(home, first, IRT_NQ, second);
        orders = BoolVarArgs({first}) + orders;
      }
    }
  }
  branch(home, orders, BOOL_VAR_NONE(), BOOL_VAL_MAX());
  branch(home, IntVarArgs({home.cost}) + starts, INT_VAR_NONE(), INT_VAL_MIN());
  return &home;
}

long count(int n) {
  Board board(n);
  DFS<Board> search(&board);
  long found = 0;
  for (; Board* solution = search.next(); found++) {
    delete solution;
  }
  return found;
}

long least(Cheapest* problem) {
  BAB<Cheapest> search(problem);
  delete problem;
  long best = -1;
  while (Cheapest* solution = search.next()) {
    best = solution->cost.val();
    delete solution;
  }
  return best;
}

int main(int size, char** arguments) {
  std::string problem = arguments[1];
  std::vector<int> numbers;
  for (int at = 2; at < size; at++) {
    numbers.push_back(std::atoi(arguments[at]));
  }
  auto start = std::chrono::steady_clock::now();
  long answer = problem == "queens" ? count(numbers[0])
                                    : least(problem == "golomb" ? ruler(numbers[0]) : shop(numbers));
  std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  std::printf("%f %ld\n", seconds.count(), answer);
}
