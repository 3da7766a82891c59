#include "engine/io/Files.h"

#include "engine/io/Tr.h"

#include <QFileInfo>
#include <QSaveFile>

#ifdef Q_OS_UNIX
#include <QScopeGuard>
#include <QThread>

#include <cerrno>
#include <csignal>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#endif
#ifdef Q_OS_LINUX
#include <linux/limits.h>
#include <sys/xattr.h>
#endif

namespace opday
{
namespace
{

Diagnostic notWritten(const QString& path, const QString& cause, const QString& remedy = {})
{
    return {.file = path, .cause = Tr::tr("The file cannot be written (%1).").arg(cause), .remedy = remedy};
}

#ifdef Q_OS_UNIX
/// A pipe or a device is written into, since a file in its place would cut off whatever reads from it.
std::optional<Diagnostic> writeInto(const QString& path, const QByteArray& contents, bool isPipe)
{
    // An ordinary open would wait for ever for a pipe's reader.
    constexpr int mostTries = 100;
    constexpr int millisecondsBetweenTries = 50;
    const QByteArray name = QFile::encodeName(path);
    int handle = -1;
    for (int tries = 1; (handle = ::open(name.constData(), O_WRONLY | O_NONBLOCK | O_CLOEXEC)) < 0; ++tries) {
        if (!isPipe || errno != ENXIO)
            return notWritten(path, qt_error_string(errno));
        if (tries == mostTries)
            return notWritten(path, Tr::tr("nothing reads from this pipe"));
        QThread::msleep(millisecondsBetweenTries);
    }
    ::fcntl(handle, F_SETFL, 0);
    const auto tidy = qScopeGuard([handle, usual = std::signal(SIGPIPE, SIG_IGN)] {
        ::close(handle);
        std::signal(SIGPIPE, usual);
    });
    for (qsizetype done = 0; done < contents.size();) {
        const ssize_t written = ::write(handle, contents.constData() + done, contents.size() - done);
        if (written < 0 && errno != EINTR)
            return notWritten(path, qt_error_string(errno));
        done += std::max<ssize_t>(written, 0);
    }
    return std::nullopt;
}

/// Gives the new file the owner, group and access list of the old one; QSaveFile copies only the permissions. Returns
/// false if the old group would lose a right.
bool keepAccess(int handle, [[maybe_unused]] const QByteArray& oldName, const struct stat& old)
{
    // Only the administrator may give a file away.
    const bool isKept = ::fchown(handle, old.st_uid, old.st_gid) == 0 || ::fchown(handle, -1, old.st_gid) == 0;
#ifdef Q_OS_LINUX
    for (const char* list : {"system.posix_acl_access", "system.nfs4_acl"}) {
        QByteArray value(XATTR_SIZE_MAX, 0);
        if (const ssize_t size = ::getxattr(oldName.constData(), list, value.data(), value.size()); size > 0)
            ::fsetxattr(handle, list, value.constData(), size, 0);
    }
#endif
    const bool groupHasMore = ((old.st_mode >> 3U) & ~old.st_mode & (S_IROTH | S_IWOTH)) != 0;
    struct stat now = {};
    return isKept || !groupHasMore || (::fstat(handle, &now) == 0 && now.st_gid == old.st_gid);
}
#endif

} // namespace

Result<QByteArray> readFile(const QString& path, int mostMegabytes)
{
    const auto fail = [&](const QString& cause) { return Result<QByteArray>{{}, {{.file = path, .cause = cause}}}; };
    if (QFileInfo(path).isDir())
        return fail(Tr::tr("This is a folder, not a file."));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return fail(Tr::tr("The file cannot be opened (%1).").arg(file.errorString()));

    // A pipe has no size, so the limit is also checked while reading.
    constexpr qint64 megabyte = 1024 * 1024;
    const qint64 limit = mostMegabytes * megabyte;
    QByteArray contents;
    while (file.size() <= limit && contents.size() <= limit) {
        const QByteArray part = file.read(megabyte);
        if (file.error() != QFileDevice::NoError)
            return fail(Tr::tr("The file cannot be read (%1).").arg(file.errorString()));
        if (part.isEmpty())
            return {contents};
        contents += part;
    }
    return fail(Tr::tr("The file is larger than the limit of %1 MB.").arg(mostMegabytes));
}

std::optional<Diagnostic> writeFile(const QString& path, const QByteArray& contents)
{
#ifdef Q_OS_UNIX
    const QByteArray name = QFile::encodeName(path);
    struct stat old = {};
    const bool exists = ::stat(name.constData(), &old) == 0;
    if (exists && !S_ISREG(old.st_mode) && !S_ISDIR(old.st_mode))
        return writeInto(path, contents, S_ISFIFO(old.st_mode));
#endif
    QSaveFile file(path);
    const bool isOpen = file.open(QIODevice::WriteOnly);
#ifdef Q_OS_UNIX
    if (isOpen && exists && !keepAccess(file.handle(), name, old)) {
        return notWritten(path, Tr::tr("you are not in its group, which would be locked out"),
                          Tr::tr("Nothing was changed. Save it under another name."));
    }
#endif
    // QSaveFile::commit() overlooks a failure of the last buffered write, so flush first.
    if (isOpen && file.write(contents) == contents.size() && file.flush() && file.commit())
        return std::nullopt;
    return notWritten(path, file.errorString(),
                      Tr::tr("Nothing was changed. Choose another folder, or free some space."));
}

} // namespace opday
