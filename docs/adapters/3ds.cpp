// 3DS behind the protocol of `semionline check`. Amounts are whole multiples of 10^-18, in 128 bits.
#include <array>
#include <iostream>
#include <string>

using Amount = __int128;

// The text of a field. The oracle writes no spaces between tokens, and no escapes in these values.
std::string field(const std::string& line, const std::string& key) {
  const auto start = line.find('"' + key + "\":\"") + key.size() + 4;
  return line.substr(start, line.find('"', start) - start);
}

Amount amount(const std::string& text) {
  const auto point = text.find('.');
  std::string places = point == std::string::npos ? "" : text.substr(point + 1);
  places.resize(18, '0');
  Amount value = 0;
  for (char digit : text.substr(0, point) + places) value = 10 * value + (digit - '0');
  return value;
}

int main() {
  Amount sum = 0;
  std::array<Amount, 3> loads{};
  for (std::string line; std::getline(std::cin, line);) {
    if (field(line, "type") == "start") {
      sum = amount(field(line, "sum"));
      loads = {};
      continue;
    }
    const Amount p = amount(field(line, "size"));
    const int machine = 3 * (loads[0] + p) <= sum ? 1 : loads[1] <= loads[2] ? 2 : 3;
    loads[machine - 1] += p;
    std::cout << "{\"machine\":" << machine << "}" << std::endl;  // endl flushes
  }
}
