"""Finding DICOM images, their geometry, and masks. Most of it needs the `images` extra."""

from aimgraph.base.errors import require


def require_extra(feature: str) -> None:
    for module in ("highdicom", "nibabel", "shapely"):
        require(module, feature, "images")
