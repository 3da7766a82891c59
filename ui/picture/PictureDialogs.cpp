#include "ui/picture/PictureDialogs.h"

#include "engine/io/Files.h"
#include "engine/io/Tr.h"
#include "ui/picture/FormatDialog.h"
#include "ui/style/Widgets.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMessageBox>
#include <QPrintDialog>
#include <QPrinter>
#include <QProgressDialog>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>

#include <algorithm>
#include <map>

namespace opday
{
namespace
{

constexpr const char* kFolderSetting = "export/folder";

QString filterOf(const QString& suffix)
{
    const std::map<QString, QString> kinds{{"png", Tr::tr("PNG picture")},
                                           {"svg", Tr::tr("SVG drawing")},
                                           {"pdf", Tr::tr("PDF document")},
                                           {"csv", Tr::tr("CSV table")},
                                           {"xlsx", Tr::tr("Excel workbook")}};
    const auto kind = kinds.find(suffix);
    return QString("%1 (*.%2)").arg(kind == kinds.end() ? suffix.toUpper() : kind->second, suffix);
}

QString fileNameOf(QString name)
{
    static const QRegularExpression forbidden(R"([<>:"/\\|?*.\x00-\x1f])");
    return name.replace(forbidden, " ").simplified().left(60);
}

bool mayReplace(QWidget* parent, const QStringList& paths)
{
    QStringList names;
    for (const QString& path : paths) {
        if (QFileInfo::exists(path))
            names += QFileInfo(path).fileName();
    }
    if (names.isEmpty())
        return true;
    QMessageBox box(QMessageBox::NoIcon, "OpDay",
                    names.size() == 1 ? Tr::tr("“%1” already exists. Replace it?").arg(names.first())
                                      : Tr::tr("These files already exist. Replace them?") + "\n\n" + names.join('\n'),
                    QMessageBox::Yes | QMessageBox::No, parent);
    box.setTextFormat(Qt::PlainText);
    return box.exec() == QMessageBox::Yes;
}

QString lastExportFolder()
{
    const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    const QString folder = QSettings().value(kFolderSetting, documents).toString();
    return QFileInfo(folder).isDir() ? folder : QDir::homePath();
}

} // namespace

QString askForExportPath(QWidget* parent, const QString& name, const QStringList& suffixes)
{
    QStringList filters;
    for (const QString& suffix : suffixes)
        filters += filterOf(suffix);
    QFileDialog dialog(parent, Tr::tr("Export"), lastExportFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.selectFile(fileNameOf(name) + '.' + suffixes.first());
    if (dialog.exec() != QDialog::Accepted)
        return {};

    QString path = dialog.selectedFiles().value(0);
    QSettings().setValue(kFolderSetting, QFileInfo(path).absolutePath());
    if (suffixes.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
        return path;
    // The dialog has asked only about the name without its suffix.
    path += '.' + suffixes.value(filters.indexOf(dialog.selectedNameFilter()), suffixes.first());
    return mayReplace(parent, {path}) ? path : QString();
}

bool confirmWritten(QWidget* parent, const std::optional<Diagnostic>& error)
{
    if (error)
        showProblem(parent, Tr::tr("The export was not saved."), error->text());
    return !error;
}

QString askToSavePicture(QWidget* parent, const PictureMaker& make, const QStringList& suffixes)
{
    const QString path = askForExportPath(parent, make({}).title, suffixes);
    if (path.isEmpty())
        return {};
    FormatDialog dialog(parent, make, {QFileInfo(path).suffix().toLower()});
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const Picture picture = make(dialog.format());
    return confirmWritten(parent, savePicture(picture, path, usualPixels(picture))) ? path : QString();
}

QStringList askToSavePictures(QWidget* parent, const QString& name, const std::vector<PictureMaker>& makers)
{
    FormatDialog dialog(parent, makers.at(0), {"png", "svg", "pdf"});
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const QString folder =
        QFileDialog::getExistingDirectory(parent, Tr::tr("Folder for the charts"), lastExportFolder());
    if (folder.isEmpty())
        return {};
    QSettings().setValue(kFolderSetting, folder);

    std::vector<Picture> pictures;
    pictures.reserve(makers.size());
    QStringList paths;
    for (const PictureMaker& make : makers) {
        pictures.push_back(make(dialog.format()));
        paths +=
            QDir(folder).filePath(fileNameOf(name) + " - " + fileNameOf(pictures.back().title) + '.' + dialog.suffix());
    }
    if (!mayReplace(parent, paths))
        return {};

    // Charts can be painted only in the window's thread, which takes its turn between two of them.
    QProgressDialog progress(Tr::tr("Saving the charts…"), Tr::tr("Cancel"), 0, static_cast<int>(paths.size()), parent);
    progress.setWindowModality(Qt::WindowModal);
    progress.setMinimumDuration(400);
    int saved = 0;
    for (const Picture& picture : pictures) {
        progress.setValue(saved);
        if (progress.wasCanceled() || !confirmWritten(parent, savePicture(picture, paths[saved], usualPixels(picture))))
            break;
        ++saved;
    }
    return paths.first(saved);
}

void copyPicture(const Picture& picture)
{
    QGuiApplication::clipboard()->setImage(imageOf(picture, usualPixels(picture)));
}

void askToPrint(QWidget* parent, const Pages& pages)
{
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(fileNameOf(pages.title));
    printer.setPageOrientation(pages.orientation);
    printer.setPageMargins({12, 12, 12, 12}, QPageLayout::Millimeter);
    const int count = pages.pages.size();
    QPrintDialog dialog(&printer, parent);
    dialog.setMinMax(1, count);
    if (dialog.exec() != QDialog::Accepted)
        return;

    const int first = std::clamp(printer.fromPage(), 1, count) - 1;
    const int last = printer.toPage() > 0 ? std::min(printer.toPage(), count) - 1 : count - 1;
    if (!printer.outputFileName().isEmpty()) {
        // The printer would write the file bit by bit.
        const Pages chosen{
            pages.title, pages.orientation, {pages.pages.begin() + first, pages.pages.begin() + last + 1}};
        confirmWritten(parent, writeFile(printer.outputFileName(), pdfOf(chosen)));
    } else if (!paintPages(printer, pages, first, last)) {
        showProblem(parent, Tr::tr("Nothing was printed."), Tr::tr("The printer did not accept the pages."));
    }
}

} // namespace opday
