<?xml version='1.0' encoding='UTF-8'?>
<ImageAnnotationCollection xmlns="gme://caCORE.caCORE/4.4/edu.northwestern.radiology.AIM" xmlns:iso="uri:iso.org:21090" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="gme://caCORE.caCORE/4.4/edu.northwestern.radiology.AIM AIM_v4.2_rv2_XML.xsd" aimVersion="AIMv4_2">
  <uniqueIdentifier root="2.25.106821668393937157929037628420474676797"/>
  <studyInstanceUid root="2.25.229797151954248344003816158028537411611"/>
  <seriesInstanceUid root="2.25.223088164421031444724554436352203176769"/>
  <description value="Made-up data"/>
  <dateTime value="20240520150000"/>
  <user>
    <name value="Reader B"/>
    <loginName value="Reader B"/>
  </user>
  <person>
    <name value="DEMO-3"/>
    <id value="DEMO-3"/>
  </person>
  <imageAnnotations>
    <ImageAnnotation>
      <uniqueIdentifier root="2.25.140767512671509572485520604400758683451"/>
      <typeCode code="52988006" codeSystemName="SCT">
        <iso:displayName value="Lesion"/>
      </typeCode>
      <dateTime value="20240520150000"/>
      <name value="Lesion 1"/>
      <comment value="Made-up data"/>
      <trackingUniqueIdentifier root="2.25.65013398917107540666580000082555954626"/>
      <imagingPhysicalEntityCollection>
        <ImagingPhysicalEntity>
          <uniqueIdentifier root="2.25.73985046474727526037191813142795138007"/>
          <typeCode code="RID1338" codeSystemName="RadLex">
            <iso:displayName value="lower lobe of left lung"/>
          </typeCode>
          <label value="Location"/>
        </ImagingPhysicalEntity>
      </imagingPhysicalEntityCollection>
      <calculationEntityCollection>
        <CalculationEntity>
          <uniqueIdentifier root="2.25.125858426574558221944847414739303455487"/>
          <typeCode code="103339001" codeSystemName="SCT">
            <iso:displayName value="Long axis"/>
          </typeCode>
          <description value="Long axis"/>
          <calculationResultCollection>
            <CalculationResult xsi:type="CompactCalculationResult" type="Scalar">
              <unitOfMeasure value="cm"/>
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
              <value value="2.81"/>
            </CalculationResult>
          </calculationResultCollection>
        </CalculationEntity>
      </calculationEntityCollection>
      <imagingObservationEntityCollection>
        <ImagingObservationEntity>
          <uniqueIdentifier root="2.25.18238887477586043695375826103277738799"/>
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
          <uniqueIdentifier root="2.25.147979816580314627760701037215650216781"/>
          <shapeIdentifier value="1"/>
          <includeFlag value="true"/>
          <imageReferenceUid root="2.25.115206540639559779543344847466666010614"/>
          <twoDimensionSpatialCoordinateCollection>
            <TwoDimensionSpatialCoordinate>
              <coordinateIndex value="0"/>
              <x value="334.93"/>
              <y value="300"/>
            </TwoDimensionSpatialCoordinate>
            <TwoDimensionSpatialCoordinate>
              <coordinateIndex value="1"/>
              <x value="375.07"/>
              <y value="300"/>
            </TwoDimensionSpatialCoordinate>
          </twoDimensionSpatialCoordinateCollection>
        </MarkupEntity>
      </markupEntityCollection>
      <imageAnnotationStatementCollection>
        <ImageAnnotationStatement xsi:type="ImagingObservationEntityIsFoundInImagingPhysicalEntityStatement">
          <subjectUniqueIdentifier root="2.25.18238887477586043695375826103277738799"/>
          <objectUniqueIdentifier root="2.25.73985046474727526037191813142795138007"/>
        </ImageAnnotationStatement>
        <ImageAnnotationStatement xsi:type="ImagingObservationEntityHasCalculationEntityStatement">
          <subjectUniqueIdentifier root="2.25.18238887477586043695375826103277738799"/>
          <objectUniqueIdentifier root="2.25.125858426574558221944847414739303455487"/>
        </ImageAnnotationStatement>
        <ImageAnnotationStatement xsi:type="CalculationEntityReferencesMarkupEntityStatement">
          <subjectUniqueIdentifier root="2.25.125858426574558221944847414739303455487"/>
          <objectUniqueIdentifier root="2.25.147979816580314627760701037215650216781"/>
        </ImageAnnotationStatement>
      </imageAnnotationStatementCollection>
      <imageReferenceEntityCollection>
        <ImageReferenceEntity xsi:type="DicomImageReferenceEntity">
          <uniqueIdentifier root="2.25.190725188379152930784799166262286423574"/>
          <imageStudy>
            <instanceUid root="2.25.229797151954248344003816158028537411611"/>
            <startDate value="20240520"/>
            <startTime value="090000"/>
            <imageSeries>
              <instanceUid root="2.25.83738680853077766420471130019285220879"/>
              <modality code="CT" codeSystemName="DCM">
                <iso:displayName value="Computed Tomography"/>
              </modality>
              <imageCollection>
                <Image>
                  <sopClassUid root="1.2.840.10008.5.1.4.1.1.2"/>
                  <sopInstanceUid root="2.25.115206540639559779543344847466666010614"/>
                </Image>
              </imageCollection>
            </imageSeries>
          </imageStudy>
        </ImageReferenceEntity>
      </imageReferenceEntityCollection>
    </ImageAnnotation>
    <ImageAnnotation>
      <uniqueIdentifier root="2.25.36082625702397004738454326120051443386"/>
      <typeCode code="52988006" codeSystemName="SCT">
        <iso:displayName value="Lesion"/>
      </typeCode>
      <dateTime value="20240520150000"/>
      <name value="Lesion 2"/>
      <comment value="Made-up data"/>
      <trackingUniqueIdentifier root="2.25.59968598390824070727159186663134358662"/>
      <imagingPhysicalEntityCollection>
        <ImagingPhysicalEntity>
          <uniqueIdentifier root="2.25.75688488901725544804683922857826357025"/>
          <typeCode code="RID58" codeSystemName="RadLex">
            <iso:displayName value="liver"/>
          </typeCode>
          <label value="Location"/>
        </ImagingPhysicalEntity>
      </imagingPhysicalEntityCollection>
      <calculationEntityCollection>
        <CalculationEntity>
          <uniqueIdentifier root="2.25.212518574810409986757279869110448119188"/>
          <typeCode code="103339001" codeSystemName="SCT">
            <iso:displayName value="Long axis"/>
          </typeCode>
          <description value="Long axis"/>
          <calculationResultCollection>
            <CalculationResult xsi:type="CompactCalculationResult" type="Scalar">
              <unitOfMeasure value="cm"/>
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
              <value value="3.12"/>
            </CalculationResult>
          </calculationResultCollection>
        </CalculationEntity>
      </calculationEntityCollection>
      <imagingObservationEntityCollection>
        <ImagingObservationEntity>
          <uniqueIdentifier root="2.25.68380232866146014101610214698820697455"/>
          <typeCode code="RID3874" codeSystemName="RadLex">
            <iso:displayName value="mass"/>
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
          <uniqueIdentifier root="2.25.254065095212641765689796196936460360541"/>
          <shapeIdentifier value="1"/>
          <includeFlag value="true"/>
          <imageReferenceUid root="2.25.245099908683738973684686581527544830703"/>
          <twoDimensionSpatialCoordinateCollection>
            <TwoDimensionSpatialCoordinate>
              <coordinateIndex value="0"/>
              <x value="142.71"/>
              <y value="255"/>
            </TwoDimensionSpatialCoordinate>
            <TwoDimensionSpatialCoordinate>
              <coordinateIndex value="1"/>
              <x value="187.29"/>
              <y value="255"/>
            </TwoDimensionSpatialCoordinate>
          </twoDimensionSpatialCoordinateCollection>
        </MarkupEntity>
      </markupEntityCollection>
      <imageAnnotationStatementCollection>
        <ImageAnnotationStatement xsi:type="ImagingObservationEntityIsFoundInImagingPhysicalEntityStatement">
          <subjectUniqueIdentifier root="2.25.68380232866146014101610214698820697455"/>
          <objectUniqueIdentifier root="2.25.75688488901725544804683922857826357025"/>
        </ImageAnnotationStatement>
        <ImageAnnotationStatement xsi:type="ImagingObservationEntityHasCalculationEntityStatement">
          <subjectUniqueIdentifier root="2.25.68380232866146014101610214698820697455"/>
          <objectUniqueIdentifier root="2.25.212518574810409986757279869110448119188"/>
        </ImageAnnotationStatement>
        <ImageAnnotationStatement xsi:type="CalculationEntityReferencesMarkupEntityStatement">
          <subjectUniqueIdentifier root="2.25.212518574810409986757279869110448119188"/>
          <objectUniqueIdentifier root="2.25.254065095212641765689796196936460360541"/>
        </ImageAnnotationStatement>
      </imageAnnotationStatementCollection>
      <imageReferenceEntityCollection>
        <ImageReferenceEntity xsi:type="DicomImageReferenceEntity">
          <uniqueIdentifier root="2.25.25263510519760519734639731379293049822"/>
          <imageStudy>
            <instanceUid root="2.25.229797151954248344003816158028537411611"/>
            <startDate value="20240520"/>
            <startTime value="090000"/>
            <imageSeries>
              <instanceUid root="2.25.83738680853077766420471130019285220879"/>
              <modality code="CT" codeSystemName="DCM">
                <iso:displayName value="Computed Tomography"/>
              </modality>
              <imageCollection>
                <Image>
                  <sopClassUid root="1.2.840.10008.5.1.4.1.1.2"/>
                  <sopInstanceUid root="2.25.245099908683738973684686581527544830703"/>
                </Image>
              </imageCollection>
            </imageSeries>
          </imageStudy>
        </ImageReferenceEntity>
      </imageReferenceEntityCollection>
    </ImageAnnotation>
  </imageAnnotations>
</ImageAnnotationCollection>
