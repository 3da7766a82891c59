#include "ui/picture/FormatDialog.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "ui/style/Controls.h"
#include "ui/style/Widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QScopedValueRollback>
#include <QSettings>
#include <QSpinBox>

#include <algorithm>

namespace opday
{
namespace
{

constexpr QSize kPreviewSize(520, 360);

PictureFormat lastFormat()
{
    const QSettings settings;
    const PictureFormat usual;
    return {
        settings.value("export/millimetres", usual.millimetres).toSizeF(),
        std::clamp(settings.value("export/dpi", usual.dpi).toInt(), PictureFormat::leastDpi, PictureFormat::mostDpi),
        settings.value("export/captions", usual.captions).toBool(),
        settings.value("export/patterns", usual.patterns).toBool()};
}

} // namespace

FormatDialog::FormatDialog(QWidget* parent, PictureMaker make, const QStringList& suffixes)
    : QDialog(parent), m_make(std::move(make)), m_format(lastFormat()), m_form(new QFormLayout),
      m_preset(new QComboBox), m_kind(new QComboBox(this)), m_width(new QDoubleSpinBox), m_height(new QDoubleSpinBox),
      m_pixelWidth(new QSpinBox), m_pixelHeight(new QSpinBox), m_dpi(new QSpinBox),
      m_captions(new QCheckBox(Tr::tr("&Title and caption"))),
      m_patterns(new QCheckBox(Tr::tr("&Patterns as well as colours"))),
      m_grey(new QCheckBox(Tr::tr("Preview in &greyscale"))), m_preview(new QLabel), m_type(makeLabel())
{
    auto* columns = new QHBoxLayout;
    auto* right = new QVBoxLayout;
    columns->setSpacing(2 * kGap);
    columns->addLayout(m_form);
    columns->addLayout(right);
    setUpFormDialog(*this, Tr::tr("Size and style"))->addRow(columns);
    layout()->setSizeConstraint(QLayout::SetFixedSize);
    m_form->setVerticalSpacing(kGap);

    m_preset->setObjectName("preset");
    m_preset->setPlaceholderText(Tr::tr("Your own"));
    for (const PicturePreset& preset : picturePresets())
        m_preset->addItem(preset.name, preset.key);
    m_form->addRow(Tr::tr("&Use:"), m_preset);
    m_kind->setObjectName("kind");
    for (const QString& suffix : suffixes)
        m_kind->addItem(suffix.toUpper(), suffix);
    if (suffixes.size() > 1)
        m_form->addRow(Tr::tr("&Kind of file:"), m_kind);
    else
        m_kind->hide();
    addSizeRows();
    m_captions->setObjectName("captions");
    m_patterns->setObjectName("patterns");
    m_patterns->setToolTip(plainToolTip(Tr::tr("For printing in greyscale, and for colour-blind readers.")));
    m_form->addRow(m_captions);
    m_form->addRow(m_patterns);
    m_form->addRow(m_type);

    m_preview->setFixedSize(kPreviewSize + QSize(2 * kGap, 2 * kGap));
    m_preview->setAlignment(Qt::AlignCenter);
    m_preview->setStyleSheet("QLabel { background: palette(mid); border-radius: 6px; }");
    m_preview->setAccessibleName(Tr::tr("Preview"));
    right->addWidget(m_preview);
    right->addWidget(m_grey);

    connect(m_preset, &QComboBox::activated, this, [this](int index) {
        m_format = picturePresets().at(index).format;
        refresh();
    });
    connect(m_kind, &QComboBox::currentIndexChanged, this, &FormatDialog::refresh);
    for (QCheckBox* box : {m_captions, m_patterns, m_grey}) {
        connect(box, &QCheckBox::clicked, this, [this] {
            m_format.captions = m_captions->isChecked();
            m_format.patterns = m_patterns->isChecked();
            refresh();
        });
    }
    refresh();
}

void FormatDialog::addSizeRows()
{
    const auto addSide = [this](Qt::Orientation side, const QString& label, const QString& name, QDoubleSpinBox* length,
                                QSpinBox* pixels) {
        length->setObjectName(name + "Millimetres");
        length->setRange(PictureFormat::leastMillimetres, PictureFormat::mostMillimetres);
        length->setDecimals(1);
        length->setSingleStep(5);
        length->setSuffix(Tr::tr(" mm"));
        pixels->setObjectName(name);
        pixels->setRange(1, kLargestPicture);
        pixels->setSingleStep(100);
        pixels->setSuffix(Tr::tr(" pixels"));
        auto* row = new QHBoxLayout;
        for (QAbstractSpinBox* box : std::initializer_list<QAbstractSpinBox*>{length, pixels}) {
            box->setKeyboardTracking(false);
            box->setAccessibleName(label);
            row->addWidget(box);
        }
        m_form->addRow(label, row);
        connect(length, &QDoubleSpinBox::valueChanged, this, [this, side](double value) { setSide(side, value); });
        connect(pixels, &QSpinBox::valueChanged, this,
                [this, side](int value) { setSide(side, 25.4 * value / m_format.dpi); });
    };
    addSide(Qt::Horizontal, Tr::tr("Width:"), "width", m_width, m_pixelWidth);
    addSide(Qt::Vertical, Tr::tr("Height:"), "height", m_height, m_pixelHeight);

    m_dpi->setObjectName("dpi");
    m_dpi->setRange(PictureFormat::leastDpi, PictureFormat::mostDpi);
    m_dpi->setSingleStep(50);
    m_dpi->setSuffix(Tr::tr(" dpi"));
    m_dpi->setKeyboardTracking(false);
    m_form->addRow(Tr::tr("&Resolution:"), m_dpi);
    connect(m_dpi, &QSpinBox::valueChanged, this, [this](int dpi) {
        m_format.dpi = dpi;
        refresh();
    });
}

QString FormatDialog::suffix() const
{
    return m_kind->currentData().toString();
}

void FormatDialog::accept()
{
    takeTypedValues(*this);
    QSettings settings;
    settings.setValue("export/millimetres", m_format.millimetres);
    settings.setValue("export/dpi", m_format.dpi);
    settings.setValue("export/captions", m_format.captions);
    settings.setValue("export/patterns", m_format.patterns);
    QDialog::accept();
}

void FormatDialog::setSide(Qt::Orientation side, double millimetres)
{
    if (m_isRefreshing)
        return;
    (side == Qt::Horizontal ? m_format.millimetres.rwidth() : m_format.millimetres.rheight()) =
        std::clamp(millimetres, PictureFormat::leastMillimetres, PictureFormat::mostMillimetres);
    refresh();
}

void FormatDialog::refresh()
{
    if (m_isRefreshing)
        return;
    const QScopedValueRollback refreshing(m_isRefreshing, true);
    const Picture picture = m_make(m_format);
    const QSizeF paper = millimetresOf(picture);
    const QSize pixels = usualPixels(picture);
    const std::vector<PicturePreset> presets = picturePresets();
    const auto preset = std::ranges::find(presets, m_format, &PicturePreset::format);
    m_preset->setCurrentIndex(preset == presets.end() ? -1 : static_cast<int>(preset - presets.begin()));
    m_width->setValue(paper.width());
    m_height->setValue(paper.height());
    m_pixelWidth->setValue(pixels.width());
    m_pixelHeight->setValue(pixels.height());
    m_dpi->setValue(m_format.dpi);
    m_captions->setChecked(m_format.captions);
    m_patterns->setChecked(m_format.patterns);
    const bool hasPixels = suffix() == "png";
    for (QSpinBox* box : {m_pixelWidth, m_pixelHeight, m_dpi})
        box->setEnabled(hasPixels);

    const QStringList warnings = formatWarnings(picture, hasPixels);
    m_type->setText(warnings.isEmpty()
                        ? Tr::tr("Labels print at about %1 points.").arg(numberText(typePointsOf(picture)))
                        : warnings.join(' '));
    setTextRole(m_type, warnings.isEmpty() ? TextRole::Muted : TextRole::Warning);

    QImage image = imageOf(
        picture, (paper.scaled(kPreviewSize, Qt::KeepAspectRatio) * devicePixelRatio()).toSize().expandedTo({1, 1}));
    if (m_grey->isChecked())
        image.convertTo(QImage::Format_Grayscale8);
    image.setDevicePixelRatio(devicePixelRatio());
    m_preview->setPixmap(QPixmap::fromImage(image));
}

} // namespace opday
