<?xml version='1.0' encoding='UTF-8'?>
<ImageAnnotationCollection xmlns="gme://caCORE.caCORE/4.4/edu.northwestern.radiology.AIM" xmlns:iso="uri:iso.org:21090" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="gme://caCORE.caCORE/4.4/edu.northwestern.radiology.AIM AIM_v4.2_rv2_XML.xsd" aimVersion="AIMv4_2">
  <uniqueIdentifier root="2.25.138300897347914568026193486539697639227"/>
  <studyInstanceUid root="2.25.282312333150022888750489941282084947793"/>
  <seriesInstanceUid root="2.25.263660236645553661766639844566454595288"/>
  <description value="Made-up data"/>
  <dateTime value="20240115150000"/>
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
      <uniqueIdentifier root="2.25.8507230331568298411524547801411753665"/>
      <typeCode code="52988006" codeSystemName="SCT">
        <iso:displayName value="Lesion"/>
      </typeCode>
      <dateTime value="20240115150000"/>
      <name value="Lesion 1"/>
      <comment value="Made-up data"/>
      <trackingUniqueIdentifier root="2.25.65013398917107540666580000082555954626"/>
      <imagingPhysicalEntityCollection>
        <ImagingPhysicalEntity>
          <uniqueIdentifier root="2.25.117557320091897788485492870066741232000"/>
          <typeCode code="RID1338" codeSystemName="RadLex">
            <iso:displayName value="lower lobe of left lung"/>
          </typeCode>
          <label value="Location"/>
        </ImagingPhysicalEntity>
      </imagingPhysicalEntityCollection>
      <calculationEntityCollection>
        <CalculationEntity>
          <uniqueIdentifier root="2.25.129888726249772518009105417587360751761"/>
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
              <value value="1.87"/>
            </CalculationResult>
          </calculationResultCollection>
        </CalculationEntity>
      </calculationEntityCollection>
      <imagingObservationEntityCollection>
        <ImagingObservationEntity>
          <uniqueIdentifier root="2.25.10134830371045406325411960723314569903"/>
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
          <uniqueIdentifier root="2.25.243697871032807364667762338618270107686"/>
          <shapeIdentifier value="1"/>
          <includeFlag value="true"/>
          <imageReferenceUid root="2.25.182932162707244153681154953326882293471"/>
          <twoDimensionSpatialCoordinateCollection>
            <TwoDimensionSpatialCoordinate>
              <coordinateIndex value="0"/>
              <x value="341.64"/>
              <y value="300"/>
            </TwoDimensionSpatialCoordinate>
            <TwoDimensionSpatialCoordinate>
              <coordinateIndex value="1"/>
              <x value="368.36"/>
              <y value="300"/>
            </TwoDimensionSpatialCoordinate>
          </twoDimensionSpatialCoordinateCollection>
        </MarkupEntity>
      </markupEntityCollection>
      <imageAnnotationStatementCollection>
        <ImageAnnotationStatement xsi:type="ImagingObservationEntityIsFoundInImagingPhysicalEntityStatement">
          <subjectUniqueIdentifier root="2.25.10134830371045406325411960723314569903"/>
          <objectUniqueIdentifier root="2.25.117557320091897788485492870066741232000"/>
        </ImageAnnotationStatement>
        <ImageAnnotationStatement xsi:type="ImagingObservationEntityHasCalculationEntityStatement">
          <subjectUniqueIdentifier root="2.25.10134830371045406325411960723314569903"/>
          <objectUniqueIdentifier root="2.25.129888726249772518009105417587360751761"/>
        </ImageAnnotationStatement>
        <ImageAnnotationStatement xsi:type="CalculationEntityReferencesMarkupEntityStatement">
          <subjectUniqueIdentifier root="2.25.129888726249772518009105417587360751761"/>
          <objectUniqueIdentifier root="2.25.243697871032807364667762338618270107686"/>
        </ImageAnnotationStatement>
      </imageAnnotationStatementCollection>
      <imageReferenceEntityCollection>
        <ImageReferenceEntity xsi:type="DicomImageReferenceEntity">
          <uniqueIdentifier root="2.25.80139260577447013695290117139051356068"/>
          <imageStudy>
            <instanceUid root="2.25.282312333150022888750489941282084947793"/>
            <startDate value="20240115"/>
            <startTime value="090000"/>
            <imageSeries>
              <instanceUid root="2.25.304326119635790747343264017570955754127"/>
              <modality code="CT" codeSystemName="DCM">
                <iso:displayName value="Computed Tomography"/>
              </modality>
              <imageCollection>
                <Image>
                  <sopClassUid root="1.2.840.10008.5.1.4.1.1.2"/>
                  <sopInstanceUid root="2.25.182932162707244153681154953326882293471"/>
                </Image>
              </imageCollection>
            </imageSeries>
          </imageStudy>
        </ImageReferenceEntity>
      </imageReferenceEntityCollection>
    </ImageAnnotation>
    <ImageAnnotation>
      <uniqueIdentifier root="2.25.55949906485608639321010020427270671609"/>
      <typeCode code="52988006" codeSystemName="SCT">
        <iso:displayName value="Lesion"/>
      </typeCode>
      <dateTime value="20240115150000"/>
      <name value="Lesion 2"/>
      <comment value="Made-up data"/>
      <trackingUniqueIdentifier root="2.25.59968598390824070727159186663134358662"/>
      <imagingPhysicalEntityCollection>
        <ImagingPhysicalEntity>
          <uniqueIdentifier root="2.25.44402464106856439969106222390591363323"/>
          <typeCode code="RID58" codeSystemName="RadLex">
            <iso:displayName value="liver"/>
          </typeCode>
          <label value="Location"/>
        </ImagingPhysicalEntity>
      </imagingPhysicalEntityCollection>
      <calculationEntityCollection>
        <CalculationEntity>
          <uniqueIdentifier root="2.25.236392524613886525314665554394301561199"/>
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
              <value value="2.6"/>
            </CalculationResult>
          </calculationResultCollection>
        </CalculationEntity>
      </calculationEntityCollection>
      <imagingObservationEntityCollection>
        <ImagingObservationEntity>
          <uniqueIdentifier root="2.25.9852724036846138274009312890632253944"/>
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
          <uniqueIdentifier root="2.25.293824008652282754691790574138363935160"/>
          <shapeIdentifier value="1"/>
          <includeFlag value="true"/>
          <imageReferenceUid root="2.25.197281665205048491219187133878629198201"/>
          <twoDimensionSpatialCoordinateCollection>
            <TwoDimensionSpatialCoordinate>
              <coordinateIndex value="0"/>
              <x value="146.43"/>
              <y value="255"/>
            </TwoDimensionSpatialCoordinate>
            <TwoDimensionSpatialCoordinate>
              <coordinateIndex value="1"/>
              <x value="183.57"/>
              <y value="255"/>
            </TwoDimensionSpatialCoordinate>
          </twoDimensionSpatialCoordinateCollection>
        </MarkupEntity>
      </markupEntityCollection>
      <imageAnnotationStatementCollection>
        <ImageAnnotationStatement xsi:type="ImagingObservationEntityIsFoundInImagingPhysicalEntityStatement">
          <subjectUniqueIdentifier root="2.25.9852724036846138274009312890632253944"/>
          <objectUniqueIdentifier root="2.25.44402464106856439969106222390591363323"/>
        </ImageAnnotationStatement>
        <ImageAnnotationStatement xsi:type="ImagingObservationEntityHasCalculationEntityStatement">
          <subjectUniqueIdentifier root="2.25.9852724036846138274009312890632253944"/>
          <objectUniqueIdentifier root="2.25.236392524613886525314665554394301561199"/>
        </ImageAnnotationStatement>
        <ImageAnnotationStatement xsi:type="CalculationEntityReferencesMarkupEntityStatement">
          <subjectUniqueIdentifier root="2.25.236392524613886525314665554394301561199"/>
          <objectUniqueIdentifier root="2.25.293824008652282754691790574138363935160"/>
        </ImageAnnotationStatement>
      </imageAnnotationStatementCollection>
      <imageReferenceEntityCollection>
        <ImageReferenceEntity xsi:type="DicomImageReferenceEntity">
          <uniqueIdentifier root="2.25.223413102459535991735821865115174261227"/>
          <imageStudy>
            <instanceUid root="2.25.282312333150022888750489941282084947793"/>
            <startDate value="20240115"/>
            <startTime value="090000"/>
            <imageSeries>
              <instanceUid root="2.25.304326119635790747343264017570955754127"/>
              <modality code="CT" codeSystemName="DCM">
                <iso:displayName value="Computed Tomography"/>
              </modality>
              <imageCollection>
                <Image>
                  <sopClassUid root="1.2.840.10008.5.1.4.1.1.2"/>
                  <sopInstanceUid root="2.25.197281665205048491219187133878629198201"/>
                </Image>
              </imageCollection>
            </imageSeries>
          </imageStudy>
        </ImageReferenceEntity>
      </imageReferenceEntityCollection>
    </ImageAnnotation>
  </imageAnnotations>
</ImageAnnotationCollection>
