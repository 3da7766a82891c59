#pragma once

#include "engine/analysis/paper/Trial.h"
#include "engine/io/Diagnostic.h"
#include "engine/io/tables/Table.h"

#include <QString>

// A reproduction lives in a folder. Each finished trial is a file in parts/, written in one step, so that a killed run
// loses only the trials in hand, and several programs can share the folder.
namespace opday
{

/// The parts that the folder holds for these settings; none if it does not exist. A part made with another seed, number
/// of days or version of the program is an error. A damaged one is left out, with a warning.
Result<Reproduction> loadReproduction(const QString& folder, const ReproductionSettings& settings);

/// As loadReproduction(), with the settings taken from the parts themselves, of which there must be some.
Result<Reproduction> openReproduction(const QString& folder);

struct ReproductionRequest {
    QString folder;
    int shard = 1; ///< Of `shards`, counting from 1.
    int shards = 1;
    int threads = 0;
    bool logDecisions = false; ///< Also write D1 to D8 of every logged decision, as CSV files in decisions/.
};

/// `run` is all that is known so far; `done` and `total` count the trials that this call has to do.
using ReproductionProgress = std::function<void(const Reproduction& run, int done, int total)>;

/// Saves the trials of `other` that `run` lacks in the folder, and adds them to `run`.
[[nodiscard]] std::optional<Diagnostic> adoptParts(Reproduction& run, const Reproduction& other, const QString& folder);

/// Computes and saves the parts of the shard that `run`, loaded from the folder, lacks, and adds them to it. `progress`
/// is called from any thread, one call at a time. Returns the error if a file cannot be written. Throws Cancelled.
[[nodiscard]] std::optional<Diagnostic> continueReproduction(Reproduction& run, const ReproductionRequest& request,
                                                             const ReproductionProgress& progress = {},
                                                             const std::stop_token& stop = {});

/// paperTables() for files, and then each trial's mean costs.
std::vector<Table> reproductionTables(const Reproduction& run);

/// Writes each of reproductionTables() as CSV, all of them as tables.xlsx, and readableReport() as tables.txt.
[[nodiscard]] std::optional<Diagnostic> saveReproductionTables(const Reproduction& run, const QString& folder);

} // namespace opday
