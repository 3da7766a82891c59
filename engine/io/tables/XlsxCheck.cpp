#include "engine/io/tables/XlsxCheck.h"

#include "engine/model/Cancel.h"

#include <QXmlStreamReader>

#include <zip.h>

#include <memory>

namespace opday
{
namespace
{

/// What the parts still have to show.
struct StillMissing {
    qint64 cells = 0;
    qint64 sharedTexts = 0;
};

bool isWholePart(zip_file_t* part, StillMissing& missing, const std::stop_token& stop)
{
    QXmlStreamReader xml;
    xml.setNamespaceProcessing(false);
    QByteArray buffer(1 << 16, 0);
    int depth = 0;
    bool isClosed = false;
    zip_int64_t size = 0;
    while ((size = zip_fread(part, buffer.data(), buffer.size())) > 0) {
        throwIfStopped(stop);
        xml.addData(buffer.first(size));
        while (!isClosed && xml.readNext() != QXmlStreamReader::Invalid) {
            if (xml.isEndElement())
                isClosed = --depth == 0;
            if (!xml.isStartElement())
                continue;
            ++depth;
            const QStringView name = xml.qualifiedName();
            if (name == u"c")
                --missing.cells;
            else if (name == u"si")
                --missing.sharedTexts;
            else if (name == u"sst")
                missing.sharedTexts += xml.attributes().value("uniqueCount").toLongLong();
        }
        if (xml.hasError() && xml.error() != QXmlStreamReader::PrematureEndOfDocumentError)
            return false;
    }
    return size == 0 && isClosed;
}

} // namespace

bool isWholeWorkbook(const QString& path, qint64 cellCount, const std::stop_token& stop)
{
    const std::unique_ptr<zip_t, decltype(&zip_discard)> archive(zip_open(qUtf8Printable(path), ZIP_RDONLY, nullptr),
                                                                 &zip_discard);
    if (!archive)
        return false;
    StillMissing missing{cellCount};
    for (zip_int64_t index = 0; index < zip_get_num_entries(archive.get(), 0); ++index) {
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> part(zip_fopen_index(archive.get(), index, 0),
                                                                      &zip_fclose);
        if (!part || !isWholePart(part.get(), missing, stop))
            return false;
    }
    return missing.cells == 0 && missing.sharedTexts == 0;
}

} // namespace opday
