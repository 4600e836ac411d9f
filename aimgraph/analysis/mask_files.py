"""Masks and their images as files."""

from pathlib import Path

from aimgraph.analysis.masks import Cutout, Lesion, affine_of, safe_name
from aimgraph.base.fingerprint import fingerprint
from aimgraph.base.output import whole_file
from aimgraph.base.report import Log
from aimgraph.images import arrays
from aimgraph.images.planes import Plane
from aimgraph.images.scene import Scene
from aimgraph.images.seg_writer import seg
from aimgraph.images.stacks import Box

# The last four columns of a row of masks.csv.
Files = tuple[str | None, str | None, int | None, float | None]


class FileWriter:
    def __init__(self, folder: Path, to: str) -> None:
        self.folder, self.to = folder, to
        self.written: set[str] = set()

    def __call__(self, scene: Scene, lesion: Lesion, cutout: Cutout, log: Log) -> list[Files]:
        """All is made before any is written, so that an annotation that fails leaves no file."""
        contents: dict[str, bytes] = {}
        if self.to == "png":
            rows = [self._picture(scene, lesion, cutout, index, contents) for index in cutout.slices]
        else:
            rows = [self._volume(scene, lesion, cutout, contents, log)]
        for name, content in contents.items():
            with whole_file(self.folder / name) as stream:
                stream.write(content)
        self.written.update(contents)
        return rows

    def _volume(self, scene: Scene, lesion: Lesion, cutout: Cutout, contents: dict[str, bytes], log: Log) -> Files:
        stack, box, region = cutout.stack, cutout.box, cutout.region
        mask = image = None
        if region and self.to == "seg":
            mask = f"masks/{lesion.stem}.dcm"
            contents[mask] = seg(region, box, lesion.description)
        elif region:
            mask = f"masks/{lesion.stem}.nii.gz"
            contents[mask] = arrays.nifti(region.voxels.array(box), affine_of(cutout, log), is_sheared=stack.is_sheared)
        if cutout.has_image:
            image, affine = f"images/{_image_stem(lesion, cutout, stack.first)}.nii.gz", affine_of(cutout, log)
            if image not in self.written:
                contents[image] = arrays.nifti(scene.volume(stack, box), affine, is_sheared=stack.is_sheared)
        return mask, image, cutout.voxels, cutout.volume(cutout.voxels)

    def _picture(self, scene: Scene, lesion: Lesion, cutout: Cutout, index: int, contents: dict[str, bytes]) -> Files:
        stack, box, region = cutout.stack, cutout.box, cutout.region
        mask = image = voxels = None
        if region:
            pixels = region.voxels.on_slice(index, stack.first.size)[box.ranges[1:]]
            mask, voxels = f"masks/{lesion.stem}_{index}.png", int(pixels.sum())
            contents[mask] = arrays.png(255 * pixels)
        if cutout.has_image:
            plane = stack.planes[index]
            (values,) = scene.values(stack, Box((index, 0, 0), (index + 1, *plane.size)))
            image = f"images/{_image_stem(lesion, cutout, plane)}_{index}.png"
            contents[image] = arrays.png(arrays.windowed(values, plane)[box.ranges[1:]])
        return mask, image, voxels, cutout.volume(voxels)


def _image_stem(lesion: Lesion, cutout: Cutout, plane: Plane) -> str:
    """What is not cropped is shared by all annotations on it."""
    if cutout.box != cutout.stack.box:
        return lesion.stem
    return f"{safe_name(lesion.patient_id or '')}_{fingerprint(plane.uid, plane.frame, cutout.stack.count)[:12]}"
