// OpenFst as a peer: searches the lazy composition of a language, a substitution channel and the language again, and
// stops at the first final state. Prints "holds" or "fails".
//
//   lazy-compose list|att FILE ERRORS
#include <fst/fstlib.h>
#include <fst/script/compile-impl.h>

#include <fstream>
#include <iostream>
#include <set>
#include <string>
#include <vector>

using namespace fst;
using State = StdArc::StateId;

static const TropicalWeight kOne = TropicalWeight::One();

// The minimal automaton of a list with one word on each line and one symbol in each byte.
static StdVectorFst ReadList(std::istream &in) {
  StdVectorFst trie;
  trie.SetStart(trie.AddState());
  for (std::string word; std::getline(in, word);) {
    State state = trie.Start();
    for (const unsigned char symbol : word) {
      State next = kNoStateId;
      for (ArcIterator<StdVectorFst> arc(trie, state); !arc.Done(); arc.Next()) {
        if (arc.Value().ilabel == symbol) next = arc.Value().nextstate;
      }
      if (next == kNoStateId) {
        next = trie.AddState();
        trie.AddArc(state, StdArc(symbol, symbol, kOne, next));
      }
      state = next;
    }
    trie.SetFinal(state, kOne);
  }
  Minimize(&trie);
  return trie;
}

// What fstcompile does, without a second process and a file between the two.
static StdVectorFst ReadAtt(std::istream &in, const std::string &name) {
  return FstCompiler<StdArc>(in, name, nullptr, nullptr, nullptr, false, false, false, false).Fst();
}

// Makes from one to `errors` substitutions among the language's symbols. A state counts those made so far.
static StdVectorFst Substitutions(const StdVectorFst &language, int errors) {
  std::set<StdArc::Label> symbols;
  for (State state = 0; state < language.NumStates(); ++state) {
    for (ArcIterator<StdVectorFst> arc(language, state); !arc.Done(); arc.Next()) symbols.insert(arc.Value().ilabel);
  }
  StdVectorFst channel;
  channel.AddStates(errors + 1);
  channel.SetStart(0);
  for (State made = 0; made <= errors; ++made) {
    if (made > 0) channel.SetFinal(made, kOne);
    for (const auto input : symbols) {
      for (const auto output : symbols) {
        if (input == output) channel.AddArc(made, StdArc(input, output, kOne, made));
        else if (made < errors) channel.AddArc(made, StdArc(input, output, kOne, made + 1));
      }
    }
  }
  return channel;
}

static bool IsEmpty(const ComposeFst<StdArc> &machine) {
  // A composition numbers its states in the order of discovery, so a state is new if it is past all before it.
  State newest = machine.Start();
  for (std::vector<State> stack = {newest}; !stack.empty();) {
    const State state = stack.back();
    stack.pop_back();
    if (machine.Final(state) != TropicalWeight::Zero()) return false;
    for (ArcIterator<ComposeFst<StdArc>> arc(machine, state); !arc.Done(); arc.Next()) {
      while (newest < arc.Value().nextstate) stack.push_back(++newest);
    }
  }
  return true;
}

int main(int argc, char **argv) {
  std::ifstream in(argc == 4 ? argv[2] : "");
  if (!in) {
    std::cerr << "usage: lazy-compose list|att FILE ERRORS\n";
    return 2;
  }
  StdVectorFst language = std::string(argv[1]) == "list" ? ReadList(in) : ReadAtt(in, argv[2]);
  ArcSort(&language, StdILabelCompare());
  const StdVectorFst channel = Substitutions(language, std::stoi(argv[3]));
  // The search returns to states of the inner composition, so that keeps a cache. It visits each outer state once.
  const ComposeFst<StdArc> received(language, channel, CacheOptions(true, 256 << 20));
  const ComposeFst<StdArc> confusions(received, language, CacheOptions(true, 0));
  std::cout << (IsEmpty(confusions) ? "holds" : "fails") << std::endl;
  // Freeing the machines is no part of the answer.
  std::_Exit(0);
}
