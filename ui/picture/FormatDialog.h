#pragma once

#include "ui/picture/Picture.h"

#include <QDialog>
#include <QStringList>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QSpinBox;

namespace opday
{

/// Asks what a picture is for, and shows how it will look. It starts from the format that was last accepted.
class FormatDialog : public QDialog
{
public:
    /// With several `suffixes`, it also asks for the kind of file.
    FormatDialog(QWidget* parent, PictureMaker make, const QStringList& suffixes);

    [[nodiscard]] const PictureFormat& format() const { return m_format; }
    [[nodiscard]] QString suffix() const;

    void accept() override;

private:
    void addSizeRows();
    void setSide(Qt::Orientation side, double millimetres);
    void refresh();

    PictureMaker m_make;
    PictureFormat m_format;
    bool m_isRefreshing = false;
    QFormLayout* m_form;
    QComboBox* m_preset;
    QComboBox* m_kind;
    QDoubleSpinBox* m_width;
    QDoubleSpinBox* m_height;
    QSpinBox* m_pixelWidth;
    QSpinBox* m_pixelHeight;
    QSpinBox* m_dpi;
    QCheckBox* m_captions;
    QCheckBox* m_patterns;
    QCheckBox* m_grey;
    QLabel* m_preview;
    QLabel* m_type;
};

} // namespace opday
