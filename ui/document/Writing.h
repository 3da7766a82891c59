#pragma once

#include "engine/io/Diagnostic.h"
#include "engine/model/Study.h"

namespace opday
{

/// Stands for what the file holds. Empty if it is no file.
QByteArray digestOfFile(const QString& path);

/// Whether the file is there, and no longer has that digest.
bool hasChanged(const QString& path, const QByteArray& digest);

/// One save of a study, which any thread may run.
struct Writing {
    Study study;
    QString path;
    std::optional<QByteArray> expected; ///< A file that hasChanged() from this digest is left alone.
    // What came of it.
    std::optional<Diagnostic> error;
    QByteArray digest;

    void run();
};

} // namespace opday
