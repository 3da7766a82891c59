#pragma once

#include "ui/picture/Picture.h"

#include <QStringList>

class QWidget;

// The questions that come before an export. Each function tells the user if it fails.
namespace opday
{

/// Asks for a file with one of the `suffixes`, such as "png", and suggests `name` in the folder last used. The path
/// that it returns ends in one of them, or is empty if the user cancels.
QString askForExportPath(QWidget* parent, const QString& name, const QStringList& suffixes);

/// Shows the error, if there is one. Returns whether there was none.
bool confirmWritten(QWidget* parent, const std::optional<Diagnostic>& error);

/// Asks for a file and a format. Returns the path if it was written.
QString askToSavePicture(QWidget* parent, const PictureMaker& make,
                         const QStringList& suffixes = {"png", "svg", "pdf"});

/// Asks for a format and a folder, and saves each picture as "name - title". Returns the paths that were written.
QStringList askToSavePictures(QWidget* parent, const QString& name, const std::vector<PictureMaker>& makers);

void copyPicture(const Picture& picture);

void askToPrint(QWidget* parent, const Pages& pages);

} // namespace opday
