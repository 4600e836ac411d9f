<?xml version='1.0' encoding='UTF-8'?>
<ImageAnnotationCollection xmlns="gme://caCORE.caCORE/4.4/edu.northwestern.radiology.AIM" xmlns:iso="uri:iso.org:21090" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="gme://caCORE.caCORE/4.4/edu.northwestern.radiology.AIM AIM_v4.2_rv2_XML.xsd" aimVersion="AIMv4_2">
  <uniqueIdentifier root="2.25.286459497042495110585698481841771018653"/>
  <studyInstanceUid root="2.25.276170707921069243525830175361516845923"/>
  <seriesInstanceUid root="2.25.128288904667065667031453577384581232971"/>
  <description value="Made-up data"/>
  <dateTime value="20240318150000"/>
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
      <uniqueIdentifier root="2.25.199673019204131967518779174086035403209"/>
      <typeCode code="52988006" codeSystemName="SCT">
        <iso:displayName value="Lesion"/>
      </typeCode>
      <dateTime value="20240318150000"/>
      <name value="Lesion 1"/>
      <comment value="Made-up data"/>
      <trackingUniqueIdentifier root="2.25.65013398917107540666580000082555954626"/>
      <imagingPhysicalEntityCollection>
        <ImagingPhysicalEntity>
          <uniqueIdentifier root="2.25.213161130910440536859137195166108091705"/>
          <typeCode code="RID1338" codeSystemName="RadLex">
            <iso:displayName value="lower lobe of left lung"/>
          </typeCode>
          <label value="Location"/>
        </ImagingPhysicalEntity>
      </imagingPhysicalEntityCollection>
      <calculationEntityCollection>
        <CalculationEntity>
          <uniqueIdentifier root="2.25.300444131190137752952596018465605777514"/>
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
              <value value="2.18"/>
            </CalculationResult>
          </calculationResultCollection>
        </CalculationEntity>
      </calculationEntityCollection>
      <imagingObservationEntityCollection>
        <ImagingObservationEntity>
          <uniqueIdentifier root="2.25.52536807980006200732183695074092115548"/>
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
          <uniqueIdentifier root="2.25.222565638309694084376143746620336711458"/>
          <shapeIdentifier value="1"/>
          <includeFlag value="true"/>
          <imageReferenceUid root="2.25.261510622849448216361206604499094782617"/>
          <twoDimensionSpatialCoordinateCollection>
            <TwoDimensionSpatialCoordinate>
              <coordinateIndex value="0"/>
              <x value="339.43"/>
              <y value="300"/>
            </TwoDimensionSpatialCoordinate>
            <TwoDimensionSpatialCoordinate>
              <coordinateIndex value="1"/>
              <x value="370.57"/>
              <y value="300"/>
            </TwoDimensionSpatialCoordinate>
          </twoDimensionSpatialCoordinateCollection>
        </MarkupEntity>
      </markupEntityCollection>
      <imageAnnotationStatementCollection>
        <ImageAnnotationStatement xsi:type="ImagingObservationEntityIsFoundInImagingPhysicalEntityStatement">
          <subjectUniqueIdentifier root="2.25.52536807980006200732183695074092115548"/>
          <objectUniqueIdentifier root="2.25.213161130910440536859137195166108091705"/>
        </ImageAnnotationStatement>
        <ImageAnnotationStatement xsi:type="ImagingObservationEntityHasCalculationEntityStatement">
          <subjectUniqueIdentifier root="2.25.52536807980006200732183695074092115548"/>
          <objectUniqueIdentifier root="2.25.300444131190137752952596018465605777514"/>
        </ImageAnnotationStatement>
        <ImageAnnotationStatement xsi:type="CalculationEntityReferencesMarkupEntityStatement">
          <subjectUniqueIdentifier root="2.25.300444131190137752952596018465605777514"/>
          <objectUniqueIdentifier root="2.25.222565638309694084376143746620336711458"/>
        </ImageAnnotationStatement>
      </imageAnnotationStatementCollection>
      <imageReferenceEntityCollection>
        <ImageReferenceEntity xsi:type="DicomImageReferenceEntity">
          <uniqueIdentifier root="2.25.71594816087122501587895908711627879596"/>
          <imageStudy>
            <instanceUid root="2.25.276170707921069243525830175361516845923"/>
            <startDate value="20240318"/>
            <startTime value="090000"/>
            <imageSeries>
              <instanceUid root="2.25.334243376340563311692518091784032421683"/>
              <modality code="CT" codeSystemName="DCM">
                <iso:displayName value="Computed Tomography"/>
              </modality>
              <imageCollection>
                <Image>
                  <sopClassUid root="1.2.840.10008.5.1.4.1.1.2"/>
                  <sopInstanceUid root="2.25.261510622849448216361206604499094782617"/>
                </Image>
              </imageCollection>
            </imageSeries>
          </imageStudy>
        </ImageReferenceEntity>
      </imageReferenceEntityCollection>
    </ImageAnnotation>
    <ImageAnnotation>
      <uniqueIdentifier root="2.25.26552207206018545092440743986265683890"/>
      <typeCode code="52988006" codeSystemName="SCT">
        <iso:displayName value="Lesion"/>
      </typeCode>
      <dateTime value="20240318150000"/>
      <name value="Lesion 2"/>
      <comment value="Made-up data"/>
      <trackingUniqueIdentifier root="2.25.59968598390824070727159186663134358662"/>
      <imagingPhysicalEntityCollection>
        <ImagingPhysicalEntity>
          <uniqueIdentifier root="2.25.212806062035023521415038475691539465824"/>
          <typeCode code="RID58" codeSystemName="RadLex">
            <iso:displayName value="liver"/>
          </typeCode>
          <label value="Location"/>
        </ImagingPhysicalEntity>
      </imagingPhysicalEntityCollection>
      <calculationEntityCollection>
        <CalculationEntity>
          <uniqueIdentifier root="2.25.296471289713374618160463811649435450969"/>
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
              <value value="2.7"/>
            </CalculationResult>
          </calculationResultCollection>
        </CalculationEntity>
      </calculationEntityCollection>
      <imagingObservationEntityCollection>
        <ImagingObservationEntity>
          <uniqueIdentifier root="2.25.320917985538640540558728801508858279657"/>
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
          <uniqueIdentifier root="2.25.18490475402732931194153763048475051099"/>
          <shapeIdentifier value="1"/>
          <includeFlag value="true"/>
          <imageReferenceUid root="2.25.302463802601663869220693624182203159121"/>
          <twoDimensionSpatialCoordinateCollection>
            <TwoDimensionSpatialCoordinate>
              <coordinateIndex value="0"/>
              <x value="145.71"/>
              <y value="255"/>
            </TwoDimensionSpatialCoordinate>
            <TwoDimensionSpatialCoordinate>
              <coordinateIndex value="1"/>
              <x value="184.29"/>
              <y value="255"/>
            </TwoDimensionSpatialCoordinate>
          </twoDimensionSpatialCoordinateCollection>
        </MarkupEntity>
      </markupEntityCollection>
      <imageAnnotationStatementCollection>
        <ImageAnnotationStatement xsi:type="ImagingObservationEntityIsFoundInImagingPhysicalEntityStatement">
          <subjectUniqueIdentifier root="2.25.320917985538640540558728801508858279657"/>
          <objectUniqueIdentifier root="2.25.212806062035023521415038475691539465824"/>
        </ImageAnnotationStatement>
        <ImageAnnotationStatement xsi:type="ImagingObservationEntityHasCalculationEntityStatement">
          <subjectUniqueIdentifier root="2.25.320917985538640540558728801508858279657"/>
          <objectUniqueIdentifier root="2.25.296471289713374618160463811649435450969"/>
        </ImageAnnotationStatement>
        <ImageAnnotationStatement xsi:type="CalculationEntityReferencesMarkupEntityStatement">
          <subjectUniqueIdentifier root="2.25.296471289713374618160463811649435450969"/>
          <objectUniqueIdentifier root="2.25.18490475402732931194153763048475051099"/>
        </ImageAnnotationStatement>
      </imageAnnotationStatementCollection>
      <imageReferenceEntityCollection>
        <ImageReferenceEntity xsi:type="DicomImageReferenceEntity">
          <uniqueIdentifier root="2.25.105127983021302582445005961418582960125"/>
          <imageStudy>
            <instanceUid root="2.25.276170707921069243525830175361516845923"/>
            <startDate value="20240318"/>
            <startTime value="090000"/>
            <imageSeries>
              <instanceUid root="2.25.334243376340563311692518091784032421683"/>
              <modality code="CT" codeSystemName="DCM">
                <iso:displayName value="Computed Tomography"/>
              </modality>
              <imageCollection>
                <Image>
                  <sopClassUid root="1.2.840.10008.5.1.4.1.1.2"/>
                  <sopInstanceUid root="2.25.302463802601663869220693624182203159121"/>
                </Image>
              </imageCollection>
            </imageSeries>
          </imageStudy>
        </ImageReferenceEntity>
      </imageReferenceEntityCollection>
    </ImageAnnotation>
  </imageAnnotations>
</ImageAnnotationCollection>
