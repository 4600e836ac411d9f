<?xml version='1.0' encoding='UTF-8'?>
<ImageAnnotationCollection xmlns="gme://caCORE.caCORE/4.4/edu.northwestern.radiology.AIM" xmlns:iso="uri:iso.org:21090" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="gme://caCORE.caCORE/4.4/edu.northwestern.radiology.AIM AIM_v4.2_rv2_XML.xsd" aimVersion="AIMv4_2">
  <uniqueIdentifier root="2.25.95044905449222329566215112956916613752"/>
  <studyInstanceUid root="2.25.268989163121414996295098969190483419922"/>
  <seriesInstanceUid root="2.25.245933939287732063348242179557900274412"/>
  <description value="Made-up data"/>
  <dateTime value="20240115150000"/>
  <user>
    <name value="Reader A"/>
    <loginName value="Reader A"/>
  </user>
  <person>
    <name value="DEMO-2"/>
    <id value="DEMO-2"/>
  </person>
  <imageAnnotations>
    <ImageAnnotation>
      <uniqueIdentifier root="2.25.62969329183902044115788987494515162814"/>
      <typeCode code="52988006" codeSystemName="SCT">
        <iso:displayName value="Lesion"/>
      </typeCode>
      <dateTime value="20240115150000"/>
      <name value="Lesion 1"/>
      <comment value="Made-up data"/>
      <trackingUniqueIdentifier root="2.25.196948224576818948332447015861785065941"/>
      <imagingPhysicalEntityCollection>
        <ImagingPhysicalEntity>
          <uniqueIdentifier root="2.25.204015401452899586998890376159817306523"/>
          <typeCode code="42400003" codeSystemName="SCT">
            <iso:displayName value="Upper lobe of right lung"/>
          </typeCode>
          <label value="Location"/>
        </ImagingPhysicalEntity>
      </imagingPhysicalEntityCollection>
      <calculationEntityCollection>
        <CalculationEntity>
          <uniqueIdentifier root="2.25.55384938639678775009549338716122678872"/>
          <typeCode code="103339001" codeSystemName="SCT">
            <iso:displayName value="Long axis"/>
          </typeCode>
          <description value="Long axis"/>
          <calculationResultCollection>
            <CalculationResult xsi:type="CompactCalculationResult" type="Scalar">
              <unitOfMeasure value="mm"/>
              <dataType code="C48870" codeSystemName="NCI">
                <iso:displayName value="Double"/>
              </dataType>
              <dimensionCollection>
                <Dimension>
                  <index value="0"/>
                  <size value="1"/>
                  <label value="Long axis"/>
                </Dimension>
              </dimensionCollection>
              <value value="12"/>
            </CalculationResult>
          </calculationResultCollection>
        </CalculationEntity>
      </calculationEntityCollection>
      <imagingObservationEntityCollection>
        <ImagingObservationEntity>
          <uniqueIdentifier root="2.25.64204358802572553536580965827041305181"/>
          <typeCode code="RID3874" codeSystemName="RadLex">
            <iso:displayName value="mass"/>
          </typeCode>
          <label value="Finding"/>
          <imagingObservationCharacteristicCollection>
            <ImagingObservationCharacteristic>
              <typeCode code="RID5713" codeSystemName="RadLex">
                <iso:displayName value="spiculated margin"/>
              </typeCode>
              <label value="Margin"/>
            </ImagingObservationCharacteristic>
          </imagingObservationCharacteristicCollection>
        </ImagingObservationEntity>
      </imagingObservationEntityCollection>
      <markupEntityCollection>
        <MarkupEntity xsi:type="TwoDimensionPolyline">
          <uniqueIdentifier root="2.25.126478026037140120398671146391540972776"/>
          <shapeIdentifier value="1"/>
          <includeFlag value="true"/>
          <imageReferenceUid root="2.25.84001455311620853656640611757248353122"/>
          <twoDimensionSpatialCoordinateCollection>
            <TwoDimensionSpatialCoordinate>
              <coordinateIndex value="0"/>
              <x value="156.43"/>
              <y value="205"/>
            </TwoDimensionSpatialCoordinate>
            <TwoDimensionSpatialCoordinate>
              <coordinateIndex value="1"/>
              <x value="173.57"/>
              <y value="205"/>
            </TwoDimensionSpatialCoordinate>
          </twoDimensionSpatialCoordinateCollection>
        </MarkupEntity>
      </markupEntityCollection>
      <imageAnnotationStatementCollection>
        <ImageAnnotationStatement xsi:type="ImagingObservationEntityIsFoundInImagingPhysicalEntityStatement">
          <subjectUniqueIdentifier root="2.25.64204358802572553536580965827041305181"/>
          <objectUniqueIdentifier root="2.25.204015401452899586998890376159817306523"/>
        </ImageAnnotationStatement>
        <ImageAnnotationStatement xsi:type="ImagingObservationEntityHasCalculationEntityStatement">
          <subjectUniqueIdentifier root="2.25.64204358802572553536580965827041305181"/>
          <objectUniqueIdentifier root="2.25.55384938639678775009549338716122678872"/>
        </ImageAnnotationStatement>
        <ImageAnnotationStatement xsi:type="CalculationEntityReferencesMarkupEntityStatement">
          <subjectUniqueIdentifier root="2.25.55384938639678775009549338716122678872"/>
          <objectUniqueIdentifier root="2.25.126478026037140120398671146391540972776"/>
        </ImageAnnotationStatement>
      </imageAnnotationStatementCollection>
      <imageReferenceEntityCollection>
        <ImageReferenceEntity xsi:type="DicomImageReferenceEntity">
          <uniqueIdentifier root="2.25.212384243129755536699831805160358180772"/>
          <imageStudy>
            <instanceUid root="2.25.268989163121414996295098969190483419922"/>
            <startDate value="20240115"/>
            <startTime value="090000"/>
            <imageSeries>
              <instanceUid root="2.25.73097704851636791861181870553488954292"/>
              <modality code="CT" codeSystemName="DCM">
                <iso:displayName value="Computed Tomography"/>
              </modality>
              <imageCollection>
                <Image>
                  <sopClassUid root="1.2.840.10008.5.1.4.1.1.2"/>
                  <sopInstanceUid root="2.25.84001455311620853656640611757248353122"/>
                </Image>
              </imageCollection>
            </imageSeries>
          </imageStudy>
        </ImageReferenceEntity>
      </imageReferenceEntityCollection>
    </ImageAnnotation>
    <ImageAnnotation>
      <uniqueIdentifier root="2.25.99617560643757075716946182584169870045"/>
      <typeCode code="52988006" codeSystemName="SCT">
        <iso:displayName value="Lesion"/>
      </typeCode>
      <dateTime value="20240115150000"/>
      <name value="Lesion 2"/>
      <comment value="Made-up data"/>
      <trackingUniqueIdentifier root="2.25.14740033993831900025810679983509744664"/>
      <imagingPhysicalEntityCollection>
        <ImagingPhysicalEntity>
          <uniqueIdentifier root="2.25.209500537206783229162619835078625973148"/>
          <typeCode code="RID1338" codeSystemName="RadLex">
            <iso:displayName value="lower lobe of left lung"/>
          </typeCode>
          <label value="Location"/>
        </ImagingPhysicalEntity>
      </imagingPhysicalEntityCollection>
      <calculationEntityCollection>
        <CalculationEntity>
          <uniqueIdentifier root="2.25.241966008744929889502909836010234094254"/>
          <typeCode code="103339001" codeSystemName="SCT">
            <iso:displayName value="Long axis"/>
          </typeCode>
          <description value="Long axis"/>
          <calculationResultCollection>
            <CalculationResult xsi:type="CompactCalculationResult" type="Scalar">
              <unitOfMeasure value="mm"/>
              <dataType code="C48870" codeSystemName="NCI">
                <iso:displayName value="Double"/>
              </dataType>
              <dimensionCollection>
                <Dimension>
                  <index value="0"/>
                  <size value="1"/>
                  <label value="Long axis"/>
                </Dimension>
              </dimensionCollection>
              <value value="16"/>
            </CalculationResult>
          </calculationResultCollection>
        </CalculationEntity>
      </calculationEntityCollection>
      <imagingObservationEntityCollection>
        <ImagingObservationEntity>
          <uniqueIdentifier root="2.25.86750977763722815262151580170127182133"/>
          <typeCode code="RID3875" codeSystemName="RadLex">
            <iso:displayName value="nodule"/>
          </typeCode>
          <label value="Finding"/>
          <imagingObservationCharacteristicCollection>
            <ImagingObservationCharacteristic>
              <typeCode code="RID5709" codeSystemName="RadLex">
                <iso:displayName value="indistinct margin"/>
              </typeCode>
              <label value="Margin"/>
            </ImagingObservationCharacteristic>
          </imagingObservationCharacteristicCollection>
        </ImagingObservationEntity>
      </imagingObservationEntityCollection>
      <markupEntityCollection>
        <MarkupEntity xsi:type="TwoDimensionPolyline">
          <uniqueIdentifier root="2.25.255338086707646766074042037061957198928"/>
          <shapeIdentifier value="1"/>
          <includeFlag value="true"/>
          <imageReferenceUid root="2.25.170092672681669875857672520842844461600"/>
          <twoDimensionSpatialCoordinateCollection>
            <TwoDimensionSpatialCoordinate>
              <coordinateIndex value="0"/>
              <x value="343.57"/>
              <y value="300"/>
            </TwoDimensionSpatialCoordinate>
            <TwoDimensionSpatialCoordinate>
              <coordinateIndex value="1"/>
              <x value="366.43"/>
              <y value="300"/>
            </TwoDimensionSpatialCoordinate>
          </twoDimensionSpatialCoordinateCollection>
        </MarkupEntity>
      </markupEntityCollection>
      <imageAnnotationStatementCollection>
        <ImageAnnotationStatement xsi:type="ImagingObservationEntityIsFoundInImagingPhysicalEntityStatement">
          <subjectUniqueIdentifier root="2.25.86750977763722815262151580170127182133"/>
          <objectUniqueIdentifier root="2.25.209500537206783229162619835078625973148"/>
        </ImageAnnotationStatement>
        <ImageAnnotationStatement xsi:type="ImagingObservationEntityHasCalculationEntityStatement">
          <subjectUniqueIdentifier root="2.25.86750977763722815262151580170127182133"/>
          <objectUniqueIdentifier root="2.25.241966008744929889502909836010234094254"/>
        </ImageAnnotationStatement>
        <ImageAnnotationStatement xsi:type="CalculationEntityReferencesMarkupEntityStatement">
          <subjectUniqueIdentifier root="2.25.241966008744929889502909836010234094254"/>
          <objectUniqueIdentifier root="2.25.255338086707646766074042037061957198928"/>
        </ImageAnnotationStatement>
      </imageAnnotationStatementCollection>
      <imageReferenceEntityCollection>
        <ImageReferenceEntity xsi:type="DicomImageReferenceEntity">
          <uniqueIdentifier root="2.25.316876426265498451525256269867103879766"/>
          <imageStudy>
            <instanceUid root="2.25.268989163121414996295098969190483419922"/>
            <startDate value="20240115"/>
            <startTime value="090000"/>
            <imageSeries>
              <instanceUid root="2.25.73097704851636791861181870553488954292"/>
              <modality code="CT" codeSystemName="DCM">
                <iso:displayName value="Computed Tomography"/>
              </modality>
              <imageCollection>
                <Image>
                  <sopClassUid root="1.2.840.10008.5.1.4.1.1.2"/>
                  <sopInstanceUid root="2.25.170092672681669875857672520842844461600"/>
                </Image>
              </imageCollection>
            </imageSeries>
          </imageStudy>
        </ImageReferenceEntity>
      </imageReferenceEntityCollection>
    </ImageAnnotation>
  </imageAnnotations>
</ImageAnnotationCollection>
