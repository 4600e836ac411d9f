<?xml version='1.0' encoding='UTF-8'?>
<ImageAnnotationCollection xmlns="gme://caCORE.caCORE/4.4/edu.northwestern.radiology.AIM" xmlns:iso="uri:iso.org:21090" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="gme://caCORE.caCORE/4.4/edu.northwestern.radiology.AIM AIM_v4.2_rv2_XML.xsd" aimVersion="AIMv4_2">
  <uniqueIdentifier root="2.25.277300473105982949114779793595725819338"/>
  <studyInstanceUid root="2.25.282312333150022888750489941282084947793"/>
  <seriesInstanceUid root="2.25.23677472906177199313660108426952529261"/>
  <description value="Made-up data"/>
  <dateTime value="20240115150000"/>
  <user>
    <name value="Reader A"/>
    <loginName value="Reader A"/>
  </user>
  <person>
    <name value="DEMO-3"/>
    <id value="DEMO-3"/>
  </person>
  <imageAnnotations>
    <ImageAnnotation>
      <uniqueIdentifier root="2.25.261728452669795278620842723192775911856"/>
      <typeCode code="52988006" codeSystemName="SCT">
        <iso:displayName value="Lesion"/>
      </typeCode>
      <dateTime value="20240115150000"/>
      <name value="Lesion 1"/>
      <comment value="Made-up data"/>
      <trackingUniqueIdentifier root="2.25.65013398917107540666580000082555954626"/>
      <imagingPhysicalEntityCollection>
        <ImagingPhysicalEntity>
          <uniqueIdentifier root="2.25.106954630157829973185851357610141868314"/>
          <typeCode code="RID1338" codeSystemName="RadLex">
            <iso:displayName value="lower lobe of left lung"/>
          </typeCode>
          <label value="Location"/>
        </ImagingPhysicalEntity>
      </imagingPhysicalEntityCollection>
      <calculationEntityCollection>
        <CalculationEntity>
          <uniqueIdentifier root="2.25.168077283137268425167244542271002919990"/>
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
              <value value="18"/>
            </CalculationResult>
          </calculationResultCollection>
        </CalculationEntity>
      </calculationEntityCollection>
      <imagingObservationEntityCollection>
        <ImagingObservationEntity>
          <uniqueIdentifier root="2.25.181242815971618828899149120421526837698"/>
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
          <uniqueIdentifier root="2.25.321373311192338481312839477359663390633"/>
          <shapeIdentifier value="1"/>
          <includeFlag value="true"/>
          <imageReferenceUid root="2.25.182932162707244153681154953326882293471"/>
          <twoDimensionSpatialCoordinateCollection>
            <TwoDimensionSpatialCoordinate>
              <coordinateIndex value="0"/>
              <x value="342.14"/>
              <y value="300"/>
            </TwoDimensionSpatialCoordinate>
            <TwoDimensionSpatialCoordinate>
              <coordinateIndex value="1"/>
              <x value="367.86"/>
              <y value="300"/>
            </TwoDimensionSpatialCoordinate>
          </twoDimensionSpatialCoordinateCollection>
        </MarkupEntity>
      </markupEntityCollection>
      <imageAnnotationStatementCollection>
        <ImageAnnotationStatement xsi:type="ImagingObservationEntityIsFoundInImagingPhysicalEntityStatement">
          <subjectUniqueIdentifier root="2.25.181242815971618828899149120421526837698"/>
          <objectUniqueIdentifier root="2.25.106954630157829973185851357610141868314"/>
        </ImageAnnotationStatement>
        <ImageAnnotationStatement xsi:type="ImagingObservationEntityHasCalculationEntityStatement">
          <subjectUniqueIdentifier root="2.25.181242815971618828899149120421526837698"/>
          <objectUniqueIdentifier root="2.25.168077283137268425167244542271002919990"/>
        </ImageAnnotationStatement>
        <ImageAnnotationStatement xsi:type="CalculationEntityReferencesMarkupEntityStatement">
          <subjectUniqueIdentifier root="2.25.168077283137268425167244542271002919990"/>
          <objectUniqueIdentifier root="2.25.321373311192338481312839477359663390633"/>
        </ImageAnnotationStatement>
      </imageAnnotationStatementCollection>
      <imageReferenceEntityCollection>
        <ImageReferenceEntity xsi:type="DicomImageReferenceEntity">
          <uniqueIdentifier root="2.25.56514327455330114599306081332094109800"/>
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
      <uniqueIdentifier root="2.25.233857110789535611131314465621653991511"/>
      <typeCode code="52988006" codeSystemName="SCT">
        <iso:displayName value="Lesion"/>
      </typeCode>
      <dateTime value="20240115150000"/>
      <name value="Lesion 2"/>
      <comment value="Made-up data"/>
      <trackingUniqueIdentifier root="2.25.59968598390824070727159186663134358662"/>
      <imagingPhysicalEntityCollection>
        <ImagingPhysicalEntity>
          <uniqueIdentifier root="2.25.182077743514177394878507495964110309137"/>
          <typeCode code="RID58" codeSystemName="RadLex">
            <iso:displayName value="liver"/>
          </typeCode>
          <label value="Location"/>
        </ImagingPhysicalEntity>
      </imagingPhysicalEntityCollection>
      <calculationEntityCollection>
        <CalculationEntity>
          <uniqueIdentifier root="2.25.19105909188223660547920947914354827439"/>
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
              <value value="25"/>
            </CalculationResult>
          </calculationResultCollection>
        </CalculationEntity>
      </calculationEntityCollection>
      <imagingObservationEntityCollection>
        <ImagingObservationEntity>
          <uniqueIdentifier root="2.25.25590888251495782538558358921440580847"/>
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
          <uniqueIdentifier root="2.25.296953268805108282863109763034291063641"/>
          <shapeIdentifier value="1"/>
          <includeFlag value="true"/>
          <imageReferenceUid root="2.25.197281665205048491219187133878629198201"/>
          <twoDimensionSpatialCoordinateCollection>
            <TwoDimensionSpatialCoordinate>
              <coordinateIndex value="0"/>
              <x value="147.14"/>
              <y value="255"/>
            </TwoDimensionSpatialCoordinate>
            <TwoDimensionSpatialCoordinate>
              <coordinateIndex value="1"/>
              <x value="182.86"/>
              <y value="255"/>
            </TwoDimensionSpatialCoordinate>
          </twoDimensionSpatialCoordinateCollection>
        </MarkupEntity>
      </markupEntityCollection>
      <imageAnnotationStatementCollection>
        <ImageAnnotationStatement xsi:type="ImagingObservationEntityIsFoundInImagingPhysicalEntityStatement">
          <subjectUniqueIdentifier root="2.25.25590888251495782538558358921440580847"/>
          <objectUniqueIdentifier root="2.25.182077743514177394878507495964110309137"/>
        </ImageAnnotationStatement>
        <ImageAnnotationStatement xsi:type="ImagingObservationEntityHasCalculationEntityStatement">
          <subjectUniqueIdentifier root="2.25.25590888251495782538558358921440580847"/>
          <objectUniqueIdentifier root="2.25.19105909188223660547920947914354827439"/>
        </ImageAnnotationStatement>
        <ImageAnnotationStatement xsi:type="CalculationEntityReferencesMarkupEntityStatement">
          <subjectUniqueIdentifier root="2.25.19105909188223660547920947914354827439"/>
          <objectUniqueIdentifier root="2.25.296953268805108282863109763034291063641"/>
        </ImageAnnotationStatement>
      </imageAnnotationStatementCollection>
      <imageReferenceEntityCollection>
        <ImageReferenceEntity xsi:type="DicomImageReferenceEntity">
          <uniqueIdentifier root="2.25.233817006429993630895899680256534388140"/>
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
