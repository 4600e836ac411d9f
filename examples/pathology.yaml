# A small extension, made up as an example: the specimen that was taken from a finding.
name: Pathology
description: Specimens, and what a pathologist found in them.
prefix: path
namespace: https://example.org/pathology#

predicates:
  isSampledFrom: The specimen was taken from the finding.

enumerations:
  MarginStatus:
    description: Whether tumour reaches the edge of the specimen.
    values: [Clear, Close, Involved]

classes:
  SpecimenEntity:
    description: Tissue that was taken for examination.
    parent: Entity
    fields:
      histology: CD
      collectionDate: TS [0..1]
      marginStatus: MarginStatus [0..1]
      stainCollection: Stain [0..*]
  Stain:
    description: The result of one immunohistochemical stain.
    fields:
      marker: ST
      percentPositive: REAL
  ImageAnnotation:
    fields:
      specimenEntityCollection: SpecimenEntity [0..*]
  SpecimenEntityIsSampledFromImagingObservationEntityStatement:
    parent: ImageAnnotationStatement
    states: SpecimenEntity isSampledFrom ImagingObservationEntity
