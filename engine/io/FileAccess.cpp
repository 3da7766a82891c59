#include "engine/io/FileAccess.h"

#include <QDir>

#ifdef Q_OS_WIN
#include <qt_windows.h>

#include <aclapi.h>
#include <io.h>
#else
#include <sys/stat.h>
#include <unistd.h>
#endif
#ifdef Q_OS_LINUX
#include <linux/limits.h>
#include <sys/xattr.h>
#endif

namespace opday
{

#ifdef Q_OS_WIN
bool keepAccess(int handle, const QString& oldPath)
{
    PACL list = nullptr;
    PSECURITY_DESCRIPTOR old = nullptr;
    if (GetNamedSecurityInfoW(QDir::toNativeSeparators(oldPath).toStdWString().c_str(), SE_FILE_OBJECT,
                              DACL_SECURITY_INFORMATION, nullptr, nullptr, &list, nullptr, &old) != ERROR_SUCCESS)
        return true;
    SECURITY_DESCRIPTOR_CONTROL control = 0;
    DWORD revision = 0;
    GetSecurityDescriptorControl(old, &control, &revision);
    const SECURITY_INFORMATION inheritance = (control & SE_DACL_PROTECTED) != 0 ? PROTECTED_DACL_SECURITY_INFORMATION
                                                                                : UNPROTECTED_DACL_SECURITY_INFORMATION;
    // Where a share lets nobody set rights, the file gets its folder's. Groups have theirs through the list alone.
    const HANDLE file = ReOpenFile(reinterpret_cast<HANDLE>(_get_osfhandle(handle)), READ_CONTROL | WRITE_DAC,
                                   FILE_SHARE_READ | FILE_SHARE_WRITE, 0);
    if (file != INVALID_HANDLE_VALUE) {
        SetSecurityInfo(file, SE_FILE_OBJECT, DACL_SECURITY_INFORMATION | inheritance, nullptr, nullptr, list, nullptr);
        CloseHandle(file);
    }
    LocalFree(old);
    return true;
}
#else
bool keepAccess(int handle, const QString& oldPath)
{
    const QByteArray oldName = QFile::encodeName(oldPath);
    struct stat old = {};
    if (::stat(oldName.constData(), &old) != 0)
        return true;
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

} // namespace opday
