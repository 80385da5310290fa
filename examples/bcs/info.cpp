// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "commands.h"

#include <common/describing.h>

#include <iostream>

namespace bcs {

Exit_status info(const std::string& input, bool as_json) {
  const BC::IO::Bcs_info file = BC::IO::read_bcs_info(input);
  const Surface_facts facts = describe(BC::IO::read_bcs<Mesh>(input), file);
  std::cout << (as_json ? facts.json() : facts.table());
  return done;
}

} // namespace bcs
