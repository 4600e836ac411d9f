# The AIM 4.2 model. Every format, the ontology and the generated shapes are driven by this file.
# docs/model.md describes its form. After a change, run `aimgraph model build`.
#
# Fields stand in XML order, and are required and single unless a multiplicity follows the type.
# What has no `since` is the AIM Foundation model; `since 4.0` marks the lesion classes, `since 4.2` the last additions.
name: AIM
description: What a reader saw and measured on a medical image, after version 4.2 of NCI's AIM model.
version: "4.2"
license: https://spdx.org/licenses/MIT
prefix: aim
namespace: https://w3id.org/aimgraph/aim#
xmlNamespace: gme://caCORE.caCORE/4.4/edu.northwestern.radiology.AIM

predicates:
  excludes: The object shape is cut out of the subject shape.
  has: The object belongs to the subject or describes it.
  hasChild: The object annotation is subordinate to the subject.
  hasPerformed: The annotation was made in carrying out the task.
  hasPlanned: The task is scheduled for the annotation.
  isComparedWith: The subject is set against the object, often across visits.
  isComprisedOf: The object shape is one piece of the subject shape.
  isFoundIn: The finding lies in the site.
  isIdentifiedBy: The markup points out the finding.
  references: The calculation was taken on the object, or cites it.
  uses: The object calculation is an input of the subject.

enumerations:
  AimVersion:
    description: The version of AIM that a collection follows.
    values: [AIMv1_0, AIMv2_0, AIMv3_0_1, AIMv3_0_2, AIMv4_0, AIMv4_2]
  CalculationResultIdentifier:
    description: The form of a result.
    values: [Array, Binary, Histogram, Matrix, Scalar, Vector]
  ComparisonOperator:
    description: How an amount relates to the number given.
    values: [Equal, NotEqual, LessThan, LessThanEqual, GreaterThan, GreaterThanEqual]
  ScaleType:
    description: The level of measurement of a scale.
    values: [Nominal, Ordinal, Ratio]

# The attributes that an ISO 21090 value may carry beside its main one. Those of ANY apply to every type.
isoAttributes:
  ANY: [nullFlavor, flavorId, updateMode, validTimeLow, validTimeHigh, controlActRoot, controlActExtension]
  BL: []
  CD: [valueSet, valueSetVersion, id, codingRationale]
  II: [extension, identifierName, displayable, scope, reliability]
  INT: [expressionLanguage, uncertaintyType]
  REAL: [expressionLanguage, uncertaintyType, precision]
  ST: [language]
  TS: [expressionLanguage, uncertaintyType]

classes:
  # Collections and their context
  AnnotationCollection:
    description: One file's worth of annotations of one kind, with who and what made them.
    abstract: true
    fields:
      uniqueIdentifier: II
      studyInstanceUid: II since 4.2
      seriesInstanceUid: II since 4.2
      accessionNumber: ST [0..1] since 4.2
      description: ST [0..1]
      dateTime: TS
      user: User [0..1]
      equipment: Equipment [0..1]
      aimVersion: AimVersion
  ImageAnnotationCollection:
    description: Annotations on the images of one study of one patient.
    parent: AnnotationCollection
    fields:
      person: Person [0..1]
      imageAnnotations: ImageAnnotation [1..*]
  AnnotationOfAnnotationCollection:
    description: Annotations whose topic is other annotations.
    parent: AnnotationCollection
    fields:
      annotationOfAnnotations: AnnotationOfAnnotation [1..*]
  User:
    description: The reader or program that made the annotations.
    fields:
      name: ST
      loginName: ST
      roleInTrial: ST [0..1]
      numberWithinRoleOfClinicalTrial: INT [0..1]
  Equipment:
    description: The system on which the annotations were made.
    fields:
      manufacturerName: ST
      manufacturerModelName: ST [0..1]
      deviceSerialNumber: ST [0..1]
      softwareVersion: ST [0..1]
  Person:
    description: The patient whose images are annotated.
    fields:
      name: ST
      id: ST
      birthDate: TS [0..1]
      sex: ST [0..1]
      ethnicGroup: ST [0..1]
      sourcePatientGroupId: ST [0..1] since 4.2

  # Annotations
  Entity:
    description: Anything that has a UID and so can be an end of a statement.
    abstract: true
    fields:
      uniqueIdentifier: II
  AnnotationEntity:
    description: What both kinds of annotation share.
    parent: Entity
    abstract: true
    fields:
      typeCode: CD [1..*]
      dateTime: TS
      name: ST
      comment: ST [0..1]
      precedentReferencedAnnotationUid: II [0..1]
      templateUid: II [0..1]
      trackingUniqueIdentifier: II [0..1] since 4.2
      auditTrailCollection: AuditTrail [0..*]
      imagingPhysicalEntityCollection: ImagingPhysicalEntity [0..*]
      calculationEntityCollection: CalculationEntity [0..*]
      inferenceEntityCollection: InferenceEntity [0..*]
      annotationRoleEntityCollection: AnnotationRoleEntity [0..*]
      lesionObservationEntityCollection: LesionObservationEntity [0..*] since 4.0
      imagingObservationEntityCollection: ImagingObservationEntity [0..*]
      taskContextEntityCollection: TaskContextEntity [0..*]
  ImageAnnotation:
    description: One thing seen on images, with its shapes, findings and measurements.
    parent: AnnotationEntity
    fields:
      segmentationEntityCollection: SegmentationEntity [0..*]
      markupEntityCollection: MarkupEntity [0..*]
      imageAnnotationStatementCollection: AnnotationStatement [0..*]
      imageReferenceEntityCollection: ImageReferenceEntity [0..*]
  AnnotationOfAnnotation:
    description: A comparison, grouping or judgement of other annotations.
    parent: AnnotationEntity
    fields:
      adjudicationObservation: AdjudicationObservation [0..1]
      annotationOfAnnotationStatementCollection: AnnotationStatement [0..*]
  AnnotationRoleEntity:
    description: The part that an annotation plays, such as baseline.
    parent: Entity
    fields:
      roleCode: CD
      questionTypeCode: CD [0..*]
      roleSequenceNumber: INT [0..1]
  AuditTrail:
    description: One change of an annotation's status.
    fields:
      statusCode: CD
      dateTime: TS
      changeReason: CD
      worklistSubtaskUid: II [0..1]
      comment: ST [0..1]
  TaskContextEntity:
    description: The worklist task and subtask under which a reading was planned or done.
    parent: Entity
    fields:
      worklistTaskUid: II
      worklistTaskName: ST
      worklistTaskDescription: ST
      worklistTaskCategory: CD
      worklistTaskLevel: CD
      worklistTaskType: CD
      worklistTaskRepeatType: CD [0..1]
      worklistTaskVariabilityType: CD [0..1]
      worklistTaskVersion: ST
      worklistSubtaskUid: II
      worklistSubtaskName: ST
      worklistSubtaskStartDateTime: TS
      worklistSubtaskClosedDateTime: TS
      taskContextEntityCollection: TaskContextEntity [0..*]
  AdjudicationObservation:
    description: An adjudicator's choice between readers, and the reasons for it.
    fields:
      observationUid: II
      observationScope: CD
      personObserversRoleInThisProcedure: CD [0..1]
      identifierWithinAcceptedPersonObserversRole: ST [0..*]
      identifierWithinRejectedPersonObserversRole: ST [0..*]
      reasonForChoice: CD
      reasonForDiscordance: CD [0..1]
      comment: ST [0..1]
      imageQualityIssuesDiscordance: BL

  # Findings
  ImagingPhysicalEntity:
    description: A body site or object in the image.
    parent: Entity
    fields:
      typeCode: CD [1..*]
      questionTypeCode: CD [0..*]
      isPresent: BL [0..1]
      annotatorConfidence: REAL [0..1]
      label: ST [0..1]
      questionIndex: INT [0..1]
      comment: ST [0..1]
      imagingPhysicalEntityCharacteristicCollection: ImagingPhysicalEntityCharacteristic [0..*]
      imagingObservationCharacteristicCollection: ImagingObservationCharacteristic [0..*]
  ImagingPhysicalEntityCharacteristic:
    description: A quality of a site or object, such as dilated.
    fields:
      typeCode: CD [1..*]
      questionTypeCode: CD [0..*]
      annotatorConfidence: REAL [0..1]
      label: ST [0..1]
      questionIndex: INT [0..1]
      comment: ST [0..1]
      characteristicQuantificationCollection: CharacteristicQuantification [0..*]
  ImagingObservationEntity:
    description: A finding, such as a mass.
    parent: Entity
    fields:
      typeCode: CD [1..*]
      questionTypeCode: CD [0..*]
      annotatorConfidence: REAL [0..1]
      label: ST [0..1]
      comment: ST [0..1]
      isPresent: BL [0..1]
      questionIndex: INT [0..1]
      imagingObservationCharacteristicCollection: ImagingObservationCharacteristic [0..*]
  ImagingObservationCharacteristic:
    description: A quality of a finding, such as a spiculated margin.
    fields:
      typeCode: CD [1..*]
      questionTypeCode: CD [0..*]
      annotatorConfidence: REAL [0..1]
      label: ST [0..1]
      comment: ST [0..1]
      questionIndex: INT [0..1]
      characteristicQuantificationCollection: CharacteristicQuantification [0..*]
  InferenceEntity:
    description: A conclusion that the reader drew, such as a diagnosis.
    parent: Entity
    fields:
      imageEvidence: BL
      isPresent: BL [0..1]
      typeCode: CD [1..*]
      questionTypeCode: CD [0..*]
      annotatorConfidence: REAL [0..1]
      description: ST [0..1]
      label: ST [0..1]
      questionIndex: INT [0..1]
      comment: ST [0..1]
  CharacteristicQuantification:
    description: How much of a characteristic there is.
    abstract: true
    fields:
      annotatorConfidence: REAL [0..1]
      characteristicQuantificationIndex: INT [0..1]
      label: ST
      valueLabel: ST [0..1]
      valueDescription: ST [0..1]
      comment: ST [0..1]
  Numerical:
    description: An amount given as one number with a unit.
    parent: CharacteristicQuantification
    fields:
      ucumString: ST
      value: REAL
      operator: ComparisonOperator [0..1]
  Interval:
    description: An amount given as a range.
    parent: CharacteristicQuantification
    fields:
      minValue: REAL
      maxValue: REAL
      ucumString: ST
      minOperator: ComparisonOperator
      maxOperator: ComparisonOperator
  Quantile:
    description: An amount given as one of several equal bins.
    parent: CharacteristicQuantification
    fields:
      bins: INT
      selectedBin: INT
      minValue: REAL
      maxValue: REAL
  Scale:
    description: An amount given as a step on a rating scale.
    parent: CharacteristicQuantification
    fields:
      value: ST
      type: ScaleType
  NonQuantifiable:
    description: An amount given as a term, such as mild.
    parent: CharacteristicQuantification
    fields:
      typeCode: CD

  # Lesions
  LesionObservationEntity:
    description: A remark on one tracked lesion.
    parent: Entity
    abstract: true
    since: "4.0"
    fields:
      lesionUniqueIdentifier: II
      isAdditionalObservation: BL [0..1]
  GeneralLesionObservationEntity:
    description: What holds for a lesion at every visit, such as being a target.
    parent: LesionObservationEntity
    since: "4.0"
    fields:
      trackingIdentifier: ST
      lesionType: CD
      reconstructionInterval: CD [0..1]
      laterality: CD [0..1]
  TimePointLesionObservationEntity:
    description: How a lesion stood at one visit.
    parent: LesionObservationEntity
    since: "4.0"
    fields:
      calibration: BL
      predecessorLesionTrackingUid: II [0..1]
      comment: ST [0..1]
      therapeuticResponse: CD [0..1]
      qualitativeAssessment: CD [0..1]
      canEvaluateLesion: BL [0..1]
      reasonUnableToEvaluate: CD [0..1]
      canMeasureLesion: BL [0..1]
      reasonUnableToMeasure: CD [0..1]
      isUnequivocalProgression: BL [0..1]

  # Calculations
  CalculationEntity:
    description: A measurement or other computed quantity.
    parent: Entity
    fields:
      typeCode: CD [1..*]
      questionTypeCode: CD [0..*]
      description: ST
      mathML: ST [0..1]
      questionIndex: INT [0..1]
      calculationResultCollection: CalculationResult [0..*]
      algorithm: Algorithm [0..1]
  CalculationResult:
    description: The outcome of a calculation, with its unit and dimensions.
    abstract: true
    fields:
      unitOfMeasure: ST
      dataType: CD
      dimensionCollection: Dimension [1..*]
      type: CalculationResultIdentifier
  CompactCalculationResult:
    description: A result held in one string, which may be encoded or compressed.
    parent: CalculationResult
    fields:
      value: ST
      encoding: CD [0..1]
      compression: CD [0..1]
  ExtendedCalculationResult:
    description: A result held as separate values, each with its position.
    parent: CalculationResult
    fields:
      calculationDataCollection: CalculationData [0..*]
  CalculationData:
    description: One value of an extended result.
    fields:
      value: ST
      coordinateCollection: Coordinate [1..*]
  Coordinate:
    description: Where a value lies along one dimension of a result.
    fields:
      dimensionIndex: INT
      position: INT
  Dimension:
    description: One axis of a result.
    fields:
      index: INT
      size: INT
      label: ST
  Algorithm:
    description: The method or program behind a calculation.
    fields:
      name: ST
      type: CD [1..*]
      uniqueIdentifier: II [0..1]
      version: ST [0..1]
      description: ST [0..1]
      parameterCollection: Parameter [0..*]
  Parameter:
    description: One setting of an algorithm.
    fields:
      name: ST
      value: ST
      dataType: CD

  # Markup
  MarkupEntity:
    description: Something drawn or written on an image.
    parent: Entity
    abstract: true
  TextAnnotationEntity:
    description: Text shown on an image, perhaps with an arrow.
    parent: MarkupEntity
    fields:
      text: ST
      font: ST [0..1]
      fontColor: ST [0..1]
      fontEffect: ST [0..1]
      fontSize: ST [0..1]
      fontStyle: ST [0..1]
      textJustify: ST [0..1]
      fontOpacity: ST [0..1]
      geometricShapeEntity: GeometricShapeEntity [0..1]
  GeometricShapeEntity:
    description: A drawn shape and its style.
    parent: MarkupEntity
    abstract: true
    fields:
      questionTypeCode: CD [0..*]
      shapeIdentifier: INT
      label: ST [0..1]
      description: ST [0..1]
      includeFlag: BL
      comment: ST [0..1]
      lineColor: ST [0..1]
      lineOpacity: ST [0..1]
      lineStyle: ST [0..1]
      lineThickness: ST [0..1]
      questionIndex: INT [0..1]
      interpolationMethod: CD [0..1]
  TwoDimensionGeometricShapeEntity:
    description: A shape in the pixel grid of one image or frame.
    parent: GeometricShapeEntity
    abstract: true
    fields:
      imageReferenceUid: II [0..1]
      referencedFrameNumber: INT [0..1]
      uri: ST [0..1]
      twoDimensionSpatialCoordinateCollection: TwoDimensionSpatialCoordinate [1..*]
  TwoDimensionPoint:
    description: One pixel position.
    parent: TwoDimensionGeometricShapeEntity
  TwoDimensionMultiPoint:
    description: Several pixel positions. Many tools store a ruler this way.
    parent: TwoDimensionGeometricShapeEntity
  TwoDimensionPolyline:
    description: Pixel positions joined in order.
    parent: TwoDimensionGeometricShapeEntity
  TwoDimensionCircle:
    description: A circle given by its centre and then a point on its edge.
    parent: TwoDimensionGeometricShapeEntity
  TwoDimensionEllipse:
    description: An ellipse given by the two ends of its long axis and then of its short axis.
    parent: TwoDimensionGeometricShapeEntity
  TwoDimensionSpatialCoordinate:
    description: A position in pixels, where x is the column and y the row.
    packed: true
    fields:
      coordinateIndex: INT
      x: REAL
      y: REAL
  ThreeDimensionGeometricShapeEntity:
    description: A shape in the patient's coordinate system.
    parent: GeometricShapeEntity
    abstract: true
    fields:
      frameOfReferenceUid: II [0..1]
      fiducialUid: II [0..1]
      threeDimensionSpatialCoordinateCollection: ThreeDimensionSpatialCoordinate [1..*]
  ThreeDimensionPoint:
    description: One position in space.
    parent: ThreeDimensionGeometricShapeEntity
  ThreeDimensionMultiPoint:
    description: Several positions in space.
    parent: ThreeDimensionGeometricShapeEntity
  ThreeDimensionPolyline:
    description: Positions in space joined in order.
    parent: ThreeDimensionGeometricShapeEntity
  ThreeDimensionPolygon:
    description: A flat outline in space that ends where it starts.
    parent: ThreeDimensionGeometricShapeEntity
  ThreeDimensionEllipse:
    description: An ellipse in space given by the two ends of its long axis and then of its short axis.
    parent: ThreeDimensionGeometricShapeEntity
  ThreeDimensionEllipsoid:
    description: An ellipsoid given by the two ends of each of its three axes.
    parent: ThreeDimensionGeometricShapeEntity
  ThreeDimensionSpatialCoordinate:
    description: A position in millimetres within a frame of reference.
    packed: true
    fields:
      coordinateIndex: INT
      x: REAL
      y: REAL
      z: REAL
  SegmentationEntity:
    description: A mask that is stored outside the annotation.
    parent: Entity
    abstract: true
  DicomSegmentationEntity:
    description: One segment of a DICOM segmentation object.
    parent: SegmentationEntity
    fields:
      sopInstanceUid: II
      studyInstanceUid: II [0..1] since 4.2
      seriesInstanceUid: II [0..1] since 4.2
      sopClassUid: II
      referencedSopInstanceUid: II
      segmentNumber: INT

  # Images
  ImageReferenceEntity:
    description: The images that an annotation is about.
    parent: Entity
    abstract: true
  DicomImageReferenceEntity:
    description: Images in one DICOM series.
    parent: ImageReferenceEntity
    fields:
      imageStudy: ImageStudy
  UriImageReferenceEntity:
    description: An image at a web address.
    parent: ImageReferenceEntity
    fields:
      uri: ST
      mimeType: ST
  ImageStudy:
    description: The DICOM study that holds the images.
    fields:
      instanceUid: II
      startDate: TS
      startTime: TS.Time
      procedureDescription: ST [0..1]
      accessionNumber: ST [0..1] since 4.2
      imageSeries: ImageSeries
      referencedDicomObjectCollection: ReferencedDicomObject [0..*]
  ImageSeries:
    description: The DICOM series that holds the images.
    fields:
      instanceUid: II
      modality: CD
      imageCollection: Image [1..*]
  Image:
    description: One DICOM image.
    fields:
      sopClassUid: II
      sopInstanceUid: II
      imagePlane: ImagePlane [0..1]
      generalImage: GeneralImage [0..1]
  ImagePlane:
    description: Where an image lies in the patient, and the size of its pixels.
    fields:
      rowImageOrientationX: REAL [0..1]
      rowImageOrientationY: REAL [0..1]
      rowImageOrientationZ: REAL [0..1]
      columnImageOrientationX: REAL [0..1]
      columnImageOrientationY: REAL [0..1]
      columnImageOrientationZ: REAL [0..1]
      verticalPixelSpacing: REAL [0..1]
      horizontalPixelSpacing: REAL [0..1]
      sliceThickness: REAL [0..1]
      imagePositionX: REAL [0..1]
      imagePositionY: REAL [0..1]
      imagePositionZ: REAL [0..1]
  GeneralImage:
    description: Which way an image's rows and columns run in the patient.
    fields:
      patientOrientationColumn: ST [0..1]
      patientOrientationRow: ST [0..1]
  ReferencedDicomObject:
    description: Another object of the study, such as a presentation state.
    fields:
      modality: CD
      sopInstanceUid: II

  # Statements
  AnnotationStatement:
    description: A claim that links two entities, each named by its UID.
    abstract: true
    fields:
      subjectUniqueIdentifier: II
      objectUniqueIdentifier: II
  ImageAnnotationStatement:
    description: A statement meant for an image annotation.
    parent: AnnotationStatement
    abstract: true
  AnnotationOfAnnotationStatement:
    description: A statement meant for an annotation of annotations.
    parent: AnnotationStatement
    abstract: true
  AnnotationEntityHasPerformedTaskContextEntityStatement:
    parent: AnnotationStatement
    states: AnnotationEntity hasPerformed TaskContextEntity
  AnnotationEntityHasPlannedTaskContextEntityStatement:
    parent: AnnotationStatement
    states: AnnotationEntity hasPlanned TaskContextEntity
  AnnotationOfAnnotationHasAnnotationOfAnnotationStatement:
    parent: AnnotationOfAnnotationStatement
    states: AnnotationOfAnnotation has AnnotationOfAnnotation
  AnnotationOfAnnotationHasAnnotationRoleEntityStatement:
    parent: AnnotationOfAnnotationStatement
    states: AnnotationOfAnnotation has AnnotationRoleEntity
  AnnotationOfAnnotationHasCalculationEntityStatement:
    parent: AnnotationOfAnnotationStatement
    states: AnnotationOfAnnotation has CalculationEntity
  AnnotationOfAnnotationHasGeneralLesionObservationEntityStatement:
    parent: AnnotationOfAnnotationStatement
    since: "4.0"
    states: AnnotationOfAnnotation has GeneralLesionObservationEntity
  AnnotationOfAnnotationHasImageAnnotationStatement:
    parent: AnnotationOfAnnotationStatement
    states: AnnotationOfAnnotation has ImageAnnotation
  AnnotationOfAnnotationHasImagingObservationEntityStatement:
    parent: AnnotationOfAnnotationStatement
    states: AnnotationOfAnnotation has ImagingObservationEntity
  AnnotationOfAnnotationHasImagingPhysicalEntityStatement:
    parent: AnnotationOfAnnotationStatement
    states: AnnotationOfAnnotation has ImagingPhysicalEntity
  AnnotationOfAnnotationHasInferenceEntityStatement:
    parent: AnnotationOfAnnotationStatement
    states: AnnotationOfAnnotation has InferenceEntity
  AnnotationOfAnnotationHasTimePointLesionObservationEntityStatement:
    parent: AnnotationOfAnnotationStatement
    since: "4.0"
    states: AnnotationOfAnnotation has TimePointLesionObservationEntity
  AnnotationOfAnnotationIsComparedWithAnnotationOfAnnotationStatement:
    parent: AnnotationStatement
    states: AnnotationOfAnnotation isComparedWith AnnotationOfAnnotation
  AnnotationOfAnnotationIsComparedWithImageAnnotationStatement:
    parent: AnnotationOfAnnotationStatement
    states: AnnotationOfAnnotation isComparedWith ImageAnnotation
  CalculationEntityIsComparedWithCalculationEntityStatement:
    parent: AnnotationOfAnnotationStatement
    states: CalculationEntity isComparedWith CalculationEntity
  CalculationEntityReferencesCalculationEntityStatement:
    parent: AnnotationStatement
    states: CalculationEntity references CalculationEntity
  CalculationEntityReferencesMarkupEntityStatement:
    parent: ImageAnnotationStatement
    since: "4.2"
    states: CalculationEntity references MarkupEntity
  CalculationEntityReferencesSegmentationEntityStatement:
    parent: ImageAnnotationStatement
    since: "4.2"
    states: CalculationEntity references SegmentationEntity
  CalculationEntityUsesCalculationEntityStatement:
    parent: AnnotationStatement
    states: CalculationEntity uses CalculationEntity
  DicomImageReferenceEntityHasCalculationEntityStatement:
    parent: ImageAnnotationStatement
    states: DicomImageReferenceEntity has CalculationEntity
  DicomImageReferenceEntityHasImagingObservationEntityStatement:
    parent: ImageAnnotationStatement
    states: DicomImageReferenceEntity has ImagingObservationEntity
  DicomImageReferenceEntityHasImagingPhysicalEntityStatement:
    parent: ImageAnnotationStatement
    states: DicomImageReferenceEntity has ImagingPhysicalEntity
  DicomSegmentationEntityHasImagingObservationEntityStatement:
    parent: ImageAnnotationStatement
    states: DicomSegmentationEntity has ImagingObservationEntity
  GeneralLesionObservationEntityHasImagingPhysicalEntityStatement:
    parent: ImageAnnotationStatement
    since: "4.0"
    states: GeneralLesionObservationEntity has ImagingPhysicalEntity
  ImageAnnotationHasAnnotationRoleEntityStatement:
    parent: AnnotationOfAnnotationStatement
    states: ImageAnnotation has AnnotationRoleEntity
  ImageAnnotationHasCalculationEntityStatement:
    parent: ImageAnnotationStatement
    states: ImageAnnotation has CalculationEntity
  ImageAnnotationHasChildImageAnnotationStatement:
    parent: ImageAnnotationStatement
    states: ImageAnnotation hasChild ImageAnnotation
  ImageAnnotationHasDicomImageReferenceEntityStatement:
    parent: ImageAnnotationStatement
    states: ImageAnnotation has DicomImageReferenceEntity
  ImageAnnotationHasDicomSegmentationEntityStatement:
    parent: ImageAnnotationStatement
    states: ImageAnnotation has DicomSegmentationEntity
  ImageAnnotationHasGeneralLesionObservationEntityStatement:
    parent: ImageAnnotationStatement
    since: "4.0"
    states: ImageAnnotation has GeneralLesionObservationEntity
  ImageAnnotationHasImagingObservationEntityStatement:
    parent: ImageAnnotationStatement
    states: ImageAnnotation has ImagingObservationEntity
  ImageAnnotationHasImagingPhysicalEntityStatement:
    parent: ImageAnnotationStatement
    states: ImageAnnotation has ImagingPhysicalEntity
  ImageAnnotationHasInferenceEntityStatement:
    parent: ImageAnnotationStatement
    states: ImageAnnotation has InferenceEntity
  ImageAnnotationHasTextAnnotationEntityStatement:
    parent: ImageAnnotationStatement
    states: ImageAnnotation has TextAnnotationEntity
  ImageAnnotationHasThreeDimensionGeometricShapeEntityStatement:
    parent: ImageAnnotationStatement
    states: ImageAnnotation has ThreeDimensionGeometricShapeEntity
  ImageAnnotationHasTimePointLesionObservationEntityStatement:
    parent: ImageAnnotationStatement
    since: "4.0"
    states: ImageAnnotation has TimePointLesionObservationEntity
  ImageAnnotationHasTwoDimensionGeometricShapeEntityStatement:
    parent: ImageAnnotationStatement
    states: ImageAnnotation has TwoDimensionGeometricShapeEntity
  ImageAnnotationHasUriImageReferenceEntityStatement:
    parent: ImageAnnotationStatement
    states: ImageAnnotation has UriImageReferenceEntity
  ImageAnnotationIsComparedWithAnnotationOfAnnotationStatement:
    parent: AnnotationStatement
    states: ImageAnnotation isComparedWith AnnotationOfAnnotation
  ImageAnnotationIsComparedWithImageAnnotationStatement:
    parent: AnnotationOfAnnotationStatement
    states: ImageAnnotation isComparedWith ImageAnnotation
  ImagingObservationEntityHasCalculationEntityStatement:
    parent: AnnotationStatement
    states: ImagingObservationEntity has CalculationEntity
  ImagingObservationEntityIsFoundInImagingPhysicalEntityStatement:
    parent: AnnotationStatement
    states: ImagingObservationEntity isFoundIn ImagingPhysicalEntity
  ImagingObservationEntityIsIdentifiedByTextAnnotationEntityStatement:
    parent: ImageAnnotationStatement
    states: ImagingObservationEntity isIdentifiedBy TextAnnotationEntity
  ImagingObservationEntityIsIdentifiedByThreeDimensionGeometricShapeEntityStatement:
    parent: ImageAnnotationStatement
    states: ImagingObservationEntity isIdentifiedBy ThreeDimensionGeometricShapeEntity
  ImagingObservationEntityIsIdentifiedByTwoDimensionGeometricShapeEntityStatement:
    parent: ImageAnnotationStatement
    states: ImagingObservationEntity isIdentifiedBy TwoDimensionGeometricShapeEntity
  ImagingPhysicalEntityHasCalculationEntityStatement:
    parent: AnnotationStatement
    states: ImagingPhysicalEntity has CalculationEntity
  ImagingPhysicalEntityHasImagingObservationEntityStatement:
    parent: AnnotationStatement
    states: ImagingPhysicalEntity has ImagingObservationEntity
  ImagingPhysicalEntityHasTextAnnotationEntityStatement:
    parent: ImageAnnotationStatement
    states: ImagingPhysicalEntity has TextAnnotationEntity
  ImagingPhysicalEntityHasThreeDimensionGeometricShapeEntityStatement:
    parent: ImageAnnotationStatement
    states: ImagingPhysicalEntity has ThreeDimensionGeometricShapeEntity
  ImagingPhysicalEntityHasTwoDimensionGeometricShapeEntityStatement:
    parent: ImageAnnotationStatement
    states: ImagingPhysicalEntity has TwoDimensionGeometricShapeEntity
  ThreeDimensionGeometricShapeEntityExcludesThreeDimensionGeometricShapeEntityStatement:
    parent: ImageAnnotationStatement
    states: ThreeDimensionGeometricShapeEntity excludes ThreeDimensionGeometricShapeEntity
  ThreeDimensionGeometricShapeEntityIsComprisedOfThreeDimensionGeometricShapeEntityStatement:
    parent: ImageAnnotationStatement
    states: ThreeDimensionGeometricShapeEntity isComprisedOf ThreeDimensionGeometricShapeEntity
  TimePointLesionObservationEntityHasImagingPhysicalEntityStatement:
    parent: ImageAnnotationStatement
    since: "4.0"
    states: TimePointLesionObservationEntity has ImagingPhysicalEntity
  TwoDimensionGeometricShapeEntityExcludesTwoDimensionGeometricShapeEntityStatement:
    parent: ImageAnnotationStatement
    states: TwoDimensionGeometricShapeEntity excludes TwoDimensionGeometricShapeEntity
  TwoDimensionGeometricShapeEntityIsComprisedOfTwoDimensionGeometricShapeEntityStatement:
    parent: ImageAnnotationStatement
    states: TwoDimensionGeometricShapeEntity isComprisedOf TwoDimensionGeometricShapeEntity
  UriImageReferenceEntityHasCalculationEntityStatement:
    parent: ImageAnnotationStatement
    states: UriImageReferenceEntity has CalculationEntity
  UriImageReferenceEntityHasImagingObservationEntityStatement:
    parent: ImageAnnotationStatement
    states: UriImageReferenceEntity has ImagingObservationEntity
  UriImageReferenceEntityHasImagingPhysicalEntityStatement:
    parent: ImageAnnotationStatement
    states: UriImageReferenceEntity has ImagingPhysicalEntity

# What each attribute means, wherever it is used. Associations are described by the class they lead to.
glossary:
  accessionNumber: The order number under which a study is filed.
  aimVersion: The version of AIM that the collection follows.
  annotatorConfidence: How sure the reader was, from 0 to 1.
  bins: How many bins the range is cut into.
  birthDate: When the patient was born.
  calibration: Whether the lesion is only a marker for calibrating the image.
  canEvaluateLesion: Whether the lesion could be assessed at this visit.
  canMeasureLesion: Whether the lesion could be measured at this visit.
  changeReason: Why the status changed.
  characteristicQuantificationIndex: The place of this quantification among those offered.
  code: The code of a term within its scheme.
  codeSystem: The OID of a coding scheme.
  codeSystemName: The short name of a coding scheme.
  codeSystemVersion: The release of a coding scheme.
  codingRationale: Why a code was given.
  columnImageOrientationX: The x cosine of the direction in which a column runs.
  columnImageOrientationY: The y cosine of the direction in which a column runs.
  columnImageOrientationZ: The z cosine of the direction in which a column runs.
  comment: A free remark.
  compression: How a compact result's value was compressed.
  controlActExtension: The local part of the id of the act that set a value.
  controlActRoot: The UID of the act that set a value.
  coordinateIndex: The place of a point within its shape.
  dataType: The kind of value, such as Double.
  dateTime: When it was made.
  description: What it is, in free text.
  deviceSerialNumber: The serial number of the system.
  dimensionIndex: Which dimension a position is on.
  displayName: The meaning of a code, in words.
  displayable: Whether an identifier is meant for people to read.
  encoding: How a compact result's value was encoded as text.
  ethnicGroup: The patient's ethnic group.
  expressionLanguage: The language of the expression that gives a quantity.
  extension: The part of an identifier that is unique within its root.
  fiducialUid: The UID of the fiducial that the shape marks.
  flavorId: The constrained form of the data type that a value follows.
  font: The typeface of the text.
  fontColor: The colour of the text.
  fontEffect: An effect on the text, such as underlining.
  fontOpacity: How opaque the text is.
  fontSize: The size of the text.
  fontStyle: The style of the text, such as italic.
  frameOfReferenceUid: The DICOM frame of reference that the coordinates are in.
  horizontalPixelSpacing: The distance between neighbouring columns, in mm.
  id: The patient's identifier. On a coded value, its XML id.
  identifierName: A readable name for an identifier's namespace.
  identifierWithinAcceptedPersonObserversRole: A reader whose result was accepted.
  identifierWithinRejectedPersonObserversRole: A reader whose result was rejected.
  imageEvidence: Whether the images themselves support the conclusion.
  imagePositionX: The x position of the first pixel, in mm.
  imagePositionY: The y position of the first pixel, in mm.
  imagePositionZ: The z position of the first pixel, in mm.
  imageQualityIssuesDiscordance: Whether poor images played a part in the disagreement.
  imageReferenceUid: The SOP instance UID of the image that the shape is on.
  includeFlag: Whether the shape's inside is part of the region, rather than cut out of it.
  index: The number of a dimension, from 0.
  instanceUid: The DICOM UID of the study or series.
  interpolationMethod: How the line between points is drawn.
  isAdditionalObservation: Whether this adds to an earlier observation of the lesion.
  isPresent: Whether it was seen. False records that it is absent.
  isUnequivocalProgression: Whether the lesion has clearly progressed.
  label: A heading for people, often the template's question.
  language: The language of a text.
  laterality: The side of the body.
  lesionType: The lesion's role in the assessment, such as target.
  lesionUniqueIdentifier: The UID that a lesion keeps across visits.
  lineColor: The colour of the line.
  lineOpacity: How opaque the line is.
  lineStyle: The pattern of the line.
  lineThickness: The width of the line.
  loginName: The reader's account name.
  manufacturerModelName: The product name of the system.
  manufacturerName: Who made the system.
  mathML: The formula, as MathML.
  maxOperator: How the amount relates to the upper bound.
  maxValue: The upper bound.
  mimeType: The media type of the image.
  minOperator: How the amount relates to the lower bound.
  minValue: The lower bound.
  modality: The kind of imaging or object, such as CT.
  name: What it is called.
  nullFlavor: Why a value is missing.
  numberWithinRoleOfClinicalTrial: The reader's number among those with the same role.
  objectUniqueIdentifier: The UID of the statement's object.
  observationScope: What the adjudication covers.
  observationUid: The UID of the adjudication.
  operator: How the amount relates to the value.
  patientOrientationColumn: The direction in the patient in which a column runs.
  patientOrientationRow: The direction in the patient in which a row runs.
  personObserversRoleInThisProcedure: The role of the observer in the reading.
  position: A place along a dimension, from 0.
  precedentReferencedAnnotationUid: The UID of the earlier annotation that this one follows.
  precision: The number of significant digits.
  predecessorLesionTrackingUid: The UID of the lesion that this one split or merged from.
  procedureDescription: What examination the study was.
  qualitativeAssessment: The reader's verdict on the lesion, without a measurement.
  questionIndex: The place of the question in its template.
  questionTypeCode: The question that this answers.
  reasonForChoice: Why the accepted result was preferred.
  reasonForDiscordance: Why the readers disagreed.
  reasonUnableToEvaluate: Why the lesion could not be assessed.
  reasonUnableToMeasure: Why the lesion could not be measured.
  reconstructionInterval: The slice spacing of the images on which the lesion is followed.
  referencedFrameNumber: The frame that the shape is on, from 1.
  referencedSopInstanceUid: The SOP instance UID of the image that was segmented.
  reliability: How far an identifier has been checked.
  roleCode: The role.
  roleInTrial: The reader's role in the trial.
  roleSequenceNumber: The annotation's place among those with the same role.
  rowImageOrientationX: The x cosine of the direction in which a row runs.
  rowImageOrientationY: The y cosine of the direction in which a row runs.
  rowImageOrientationZ: The z cosine of the direction in which a row runs.
  scope: What kind of thing an identifier names.
  segmentNumber: Which segment of the segmentation is meant.
  selectedBin: The bin that was chosen.
  seriesInstanceUid: The UID of the DICOM series that it belongs to.
  sex: The patient's sex.
  shapeIdentifier: The shape's number within its annotation.
  size: How many positions the dimension has.
  sliceThickness: The thickness of the slice, in mm.
  softwareVersion: The version of the system's software.
  sopClassUid: The UID of the kind of DICOM object.
  sopInstanceUid: The UID of the DICOM object.
  sourcePatientGroupId: The id of the group of subjects that were imaged together.
  startDate: The day on which the study began.
  startTime: The time of day at which the study began.
  statusCode: The status that was reached.
  studyInstanceUid: The UID of the DICOM study that it belongs to.
  subjectUniqueIdentifier: The UID of the statement's subject.
  templateUid: The UID of the template that was filled in.
  text: The text that is shown.
  textJustify: How the text is aligned.
  therapeuticResponse: How the lesion responded to treatment.
  trackingIdentifier: The name that a lesion keeps across visits.
  trackingUniqueIdentifier: The UID that annotations of the same thing share across visits.
  type: The kind of result, scale or algorithm.
  typeCode: The term that says what it is.
  ucumString: The unit, as a UCUM code.
  uncertaintyType: The distribution that a quantity's uncertainty follows.
  uniqueIdentifier: Its UID, as written. Real files reuse UIDs.
  unitOfMeasure: The unit as written, which should be a UCUM code.
  updateMode: What a receiver should do with a value.
  uri: The web address of the image.
  validTimeHigh: When a value stopped being valid.
  validTimeLow: When a value became valid.
  value: The value, as written.
  valueDescription: The chosen value, explained.
  valueLabel: The chosen value, as shown to the reader.
  valueSet: The value set that a code was chosen from.
  valueSetVersion: The release of that value set.
  version: The version of the algorithm.
  verticalPixelSpacing: The distance between neighbouring rows, in mm.
  worklistSubtaskClosedDateTime: When the subtask ended.
  worklistSubtaskName: The name of the subtask.
  worklistSubtaskStartDateTime: When the subtask began.
  worklistSubtaskUid: The UID of the subtask.
  worklistTaskCategory: The broad kind of the task.
  worklistTaskDescription: The task, in free text.
  worklistTaskLevel: Whether the task is a first reading or a review of one.
  worklistTaskName: The name of the task.
  worklistTaskRepeatType: Why the task is a repeat.
  worklistTaskType: The specific kind of the task.
  worklistTaskUid: The UID of the task.
  worklistTaskVariabilityType: Which reader variability the task is meant to measure.
  worklistTaskVersion: The version of the task.
  x: The first coordinate. In an image, the column.
  y: The second coordinate. In an image, the row.
  z: The third coordinate.
