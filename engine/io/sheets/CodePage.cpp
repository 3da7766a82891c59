#include "engine/io/sheets/CodePage.h"

#include "engine/io/Tr.h"

#include <QRegularExpression>
#include <QScopeGuard>
#include <QStringDecoder>

#include <array>
#include <map>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <iconv.h>
#endif

namespace opday
{
namespace
{

constexpr int kMacPage = 10000;
constexpr int kChinesePage = 54936;

/// The number that Windows gives it, or 0.
int pageNamed(const QString& encoding)
{
    static const QRegularExpression numbered("^(?:windows|cp|ibm)-?(125[0-8]|437|85[02]|866|874|93[26]|949|950)$");
    static const std::map<QString, int> named{{"macintosh", kMacPage}, {"gb18030", kChinesePage}, {"shift_jis", 932}};
    const auto found = named.find(encoding.toLower());
    return found != named.end() ? found->second : numbered.match(encoding.toLower()).captured(1).toInt();
}

/// By the system's own tables. Empty if the bytes are not in that code page.
std::optional<QString> convertedBySystem(QByteArray bytes, int page)
{
#ifdef Q_OS_WIN
    // Wine has only GBK, the part of GB18030 that Excel writes.
    constexpr int gbk = 936;
    const UINT known = page == kChinesePage && !IsValidCodePage(page) ? gbk : page;
    const int size = static_cast<int>(bytes.size());
    QString text(size, Qt::Uninitialized);
    text.resize(MultiByteToWideChar(known, MB_ERR_INVALID_CHARS, bytes.constData(), size,
                                    reinterpret_cast<wchar_t*>(text.data()), size));
    return text.isEmpty() && size > 0 ? std::nullopt : std::optional(text);
#else
    const QByteArray name = page == kMacPage       ? "MACINTOSH"
                            : page == kChinesePage ? "GB18030"
                                                   : "CP" + QByteArray::number(page);
    iconv_t converter = iconv_open(Q_BYTE_ORDER == Q_LITTLE_ENDIAN ? "UTF-16LE" : "UTF-16BE", name.constData());
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return std::nullopt;
    const auto tidy = qScopeGuard([converter] { iconv_close(converter); });
    QString text(bytes.size(), Qt::Uninitialized);
    char* from = bytes.data();
    auto* to = reinterpret_cast<char*>(text.data());
    std::size_t unread = bytes.size();
    std::size_t room = text.size() * sizeof(QChar);
    iconv(converter, &from, &unread, &to, &room);
    // The last letter may have been held back for an accent.
    iconv(converter, nullptr, nullptr, &to, &room);
    text.chop(static_cast<qsizetype>(room / sizeof(QChar)));
    return unread > 0 ? std::nullopt : std::optional(text);
#endif
}

/// Systems differ in whether they join a letter and its accent, and in what they make of unused bytes.
std::optional<QString> convertedByteByByte(const QByteArray& bytes, int page)
{
    std::array<QChar, 256> letters;
    for (int byte = 0; byte < std::ssize(letters); ++byte) {
        const QChar letter = convertedBySystem(QByteArray(1, static_cast<char>(byte)), page).value_or("\uE000").front();
        const QChar unused = byte < 0xA0 ? QChar(byte) : QChar(QChar::ReplacementCharacter);
        letters.at(byte) = letter.category() == QChar::Other_PrivateUse ? unused : letter;
    }
    QString text(bytes.size(), Qt::Uninitialized);
    std::ranges::transform(bytes, text.begin(), [&](char byte) { return letters.at(static_cast<uchar>(byte)); });
    return text.contains(QChar::ReplacementCharacter) ? std::nullopt : std::optional(text);
}

} // namespace

Result<QString> decodeAs(const QByteArray& bytes, const QString& encoding)
{
    std::optional<QString> text;
    if (const int page = pageNamed(encoding)) {
        const bool isEastAsian = page == kChinesePage || (page >= 932 && page <= 950);
        text = isEastAsian ? convertedBySystem(bytes, page) : convertedByteByByte(bytes, page);
    } else if (QStringDecoder decoder(encoding.toLatin1().constData()); decoder.isValid()) {
        text = decoder(bytes);
        if (decoder.hasError())
            text.reset();
    } else {
        return {{},
                {{.cause = Tr::tr("There is no encoding “%1”.").arg(encoding),
                  .remedy = Tr::tr("Names look like windows-1250 or UTF-8.")}}};
    }
    if (!text)
        return {{}, {{.cause = Tr::tr("The file is not in the encoding %1.").arg(encoding)}}};
    return {text};
}

} // namespace opday
