"""Draw the tutorial's picture from a folder that `aimgraph masks --with-images` wrote: `draw_masks.py FOLDER PNG`."""

import csv
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import nibabel

folder = Path(sys.argv[1])
rows = list(csv.DictReader((folder / "masks.csv").read_text().splitlines()))
figure, axes = plt.subplots(len(rows), 3, figsize=(6.6, 2.3 * len(rows)), layout="constrained", squeeze=False)
for row, (left, middle, right) in zip(rows, axes, strict=True):
    image, mask = (nibabel.load(folder / row[column]).get_fdata() for column in ("image", "mask"))
    widest = mask.sum(axis=(0, 1)).argmax()
    for axis in (left, right):
        axis.imshow(image[:, :, widest].T, cmap="gray", vmin=-1200, vmax=200)
    middle.imshow(mask[:, :, widest].T, cmap="gray")
    right.contour(mask[:, :, widest].T, [0.5], colors="tab:orange")
    for axis, title in ((left, "image (made up)"), (middle, "mask"), (right, "both")):
        axis.set(title=title if row is rows[0] else "", xticks=[], yticks=[])
    left.set_ylabel(f"{int(row['voxels']):,} voxels")
figure.savefig(sys.argv[2], dpi=90)
