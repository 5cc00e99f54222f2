#pragma once

#include "app/cli/request.h"

namespace batten::cli {

void printPoints(const Request& request);
void printSamples(const Request& request);
void printInfo(const Request& request);
void exportFile(const Request& request);
void printStudy(const Request& request);

} // namespace batten::cli
