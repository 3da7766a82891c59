#include "ui/document/Writing.h"

#include "engine/io/Files.h"
#include "engine/io/Tr.h"
#include "engine/io/study/StudyFile.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QLockFile>

namespace opday
{

// A file's time would not do: it is coarse on shared drives, and changes when nothing else has.
QByteArray digestOfFile(const QString& path)
{
    constexpr int mostMegabytes = 64;
    if (!QFileInfo(path).isFile())
        return {};
    return QCryptographicHash::hash(readFile(path, mostMegabytes).value.value_or(""), QCryptographicHash::Sha256)
        .toHex();
}

bool hasChanged(const QString& path, const QByteArray& digest)
{
    return QFileInfo(path).isFile() && digestOfFile(path) != digest;
}

void Writing::run()
{
    // No other window may save between the look and the write. Where no lock can be made, the write will say why.
    const QFileInfo file(path);
    QLockFile lock((file.exists() ? file.canonicalFilePath() : path) + ".lock");
    constexpr int mostMilliseconds = 1000;
    if (!lock.tryLock(mostMilliseconds) && lock.error() == QLockFile::LockFailedError) {
        error = {.file = path, .cause = Tr::tr("Another window is saving this file. Try again in a moment.")};
    } else if (expected && hasChanged(path, *expected)) {
        error = {.file = path,
                 .cause = Tr::tr("Another window or program has changed its file. Your work is still here: "
                                 "choose File > Save to decide which to keep.")};
    } else {
        error = saveStudy(study, path);
        digest = digestOfFile(path);
    }
}

} // namespace opday
