#pragma once

#include "engine/io/Diagnostic.h"
#include "engine/model/Study.h"

#include <QByteArray>

// The .opday format, which docs/study-file.md describes.
namespace opday
{

constexpr const char* kStudyFormat = "opday-study";
constexpr int kStudyVersion = 2; ///< The latest. A study is saved in the lowest that holds it.
constexpr int kLargestStudyMegabytes = 24;
inline constexpr std::array<std::string_view, 7> kWeekdayKeys{"mon", "tue", "wed", "thu", "fri", "sat", "sun"};
/// Beside Moves::By.
inline constexpr std::array<std::string_view, 2> kMoveKeys{"own-surgeon", "specialty"};

/// A study that is returned has passed checkStudy().
Result<Study> parseStudy(const QByteArray& contents);
Result<Study> loadStudy(const QString& path);

QByteArray studyText(const Study& study);

/// Refuses a study that could not be opened again. After an error the file is as it was.
[[nodiscard]] std::optional<Diagnostic> saveStudy(const Study& study, const QString& path);

} // namespace opday
