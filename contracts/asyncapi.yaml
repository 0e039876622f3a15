asyncapi: 3.0.0
info:
  title: Rangecast events
  version: "1"
  description: >
    Every event is a CloudEvent 1.0 in Kafka's binary mode, with JSON data. Delivery is at least
    once. An event's id derives from what it states, so a repeat has the same id. A consumer ignores
    types and keys that it does not know; a change that would break one gets a new type.
  license:
    name: GPL-3.0-or-later
defaultContentType: application/json
channels:
  studies:
    address: rangecast.studies
    description: From gateway to ingest.
    messages:
      studySubmitted:
        name: rangecast.studies.submitted.v1
        headers:
          $ref: "#/components/schemas/cloudEvent"
        payload:
          $ref: "events/stages.schema.json#/$defs/studySubmitted"
  occurrences:
    address: rangecast.occurrences
    description: From ingest to cleaning and gateway.
    messages:
      datasetVersioned:
        name: rangecast.datasets.versioned.v1
        headers:
          $ref: "#/components/schemas/cloudEvent"
        payload:
          $ref: "events/records.schema.json#/$defs/dataset_versioned"
      studyIngested:
        name: rangecast.studies.ingested.v1
        headers:
          $ref: "#/components/schemas/cloudEvent"
        payload:
          $ref: "events/stages.schema.json#/$defs/studyIngested"
      occurrencesIngested:
        name: rangecast.occurrences.ingested.v1
        headers:
          $ref: "#/components/schemas/cloudEvent"
        payload:
          $ref: "events/stages.schema.json#/$defs/occurrencesIngested"
  cleaned:
    address: rangecast.cleaned
    description: From cleaning to partition.
    messages:
      occurrencesCleaned:
        name: rangecast.occurrences.cleaned.v1
        headers:
          $ref: "#/components/schemas/cloudEvent"
        payload:
          $ref: "events/stages.schema.json#/$defs/occurrencesCleaned"
  samples:
    address: rangecast.samples
    description: From partition to calibration.
    messages:
      samplesPrepared:
        name: rangecast.samples.prepared.v1
        headers:
          $ref: "#/components/schemas/cloudEvent"
        payload:
          $ref: "events/stages.schema.json#/$defs/samplesPrepared"
  models:
    address: rangecast.models
    description: From calibration to projection.
    messages:
      modelsSelected:
        name: rangecast.models.selected.v1
        headers:
          $ref: "#/components/schemas/cloudEvent"
        payload:
          $ref: "events/stages.schema.json#/$defs/modelsSelected"
  maps:
    address: rangecast.maps
    description: From projection to uncertainty.
    messages:
      mapsProjected:
        name: rangecast.maps.projected.v1
        headers:
          $ref: "#/components/schemas/cloudEvent"
        payload:
          $ref: "events/stages.schema.json#/$defs/mapsProjected"
  assessments:
    address: rangecast.assessments
    description: From uncertainty to gateway.
    messages:
      uncertaintyAssessed:
        name: rangecast.assessments.made.v1
        headers:
          $ref: "#/components/schemas/cloudEvent"
        payload:
          $ref: "events/stages.schema.json#/$defs/uncertaintyAssessed"
  tasks:
    address: rangecast.{stage}.tasks
    description: From a stage to the same stage.
    parameters:
      stage:
        enum: [ingest, cleaning, partition, calibration, projection, uncertainty]
    messages:
      taskRequested:
        name: rangecast.tasks.requested.v1
        headers:
          $ref: "#/components/schemas/cloudEvent"
        payload:
          $ref: "events/stages.schema.json#/$defs/taskRequested"
      tasksFinished:
        name: rangecast.tasks.finished.v1
        headers:
          $ref: "#/components/schemas/cloudEvent"
        payload:
          $ref: "events/stages.schema.json#/$defs/tasksFinished"
  progress:
    address: rangecast.progress
    description: From every stage to gateway.
    messages:
      stageProgressed:
        name: rangecast.stages.progressed.v1
        headers:
          $ref: "#/components/schemas/cloudEvent"
        payload:
          $ref: "events/stages.schema.json#/$defs/stageProgressed"
  failures:
    address: rangecast.failures
    description: From every stage to gateway.
    messages:
      stageFailed:
        name: rangecast.stages.failed.v1
        headers:
          $ref: "#/components/schemas/cloudEvent"
        payload:
          $ref: "events/stages.schema.json#/$defs/stageFailed"
  records:
    address: rangecast.records
    description: From gateway and any other producer to ingest. The key is the study's name.
    messages:
      batch:
        name: batch
        description: Records from any producer, as JSON or CSV. It needs no headers.
        payload:
          $ref: "events/records.schema.json#/$defs/batch"
      recordsReceived:
        name: rangecast.records.received.v1
        headers:
          $ref: "#/components/schemas/cloudEvent"
        payload:
          $ref: "events/records.schema.json#/$defs/records_received"
      studyOpened:
        name: rangecast.studies.opened.v1
        headers:
          $ref: "#/components/schemas/cloudEvent"
        payload:
          $ref: "events/records.schema.json#/$defs/study_opened"
  results:
    address: rangecast.results
    description: From gateway to subscribers. It has one partition.
    messages:
      speciesFinished:
        name: rangecast.results.species.v1
        headers:
          $ref: "#/components/schemas/cloudEvent"
        payload:
          $ref: "events/results.schema.json#/$defs/species_finished"
      runFinished:
        name: rangecast.runs.finished.v1
        headers:
          $ref: "#/components/schemas/cloudEvent"
        payload:
          $ref: "events/results.schema.json#/$defs/run_finished"
  dead-letters:
    address: rangecast.dead-letters
    description: From every service to the operator.
    messages:
      deadLetter:
        name: rangecast.dead-letters.kept.v1
        headers:
          $ref: "#/components/schemas/cloudEvent"
        payload:
          $ref: "events/stages.schema.json#/$defs/deadLetter"
components:
  schemas:
    cloudEvent:
      type: object
      required: [ce_specversion, ce_id, ce_type, ce_source, content-type]
      properties:
        ce_specversion:
          const: "1.0"
        ce_id:
          type: string
        ce_type:
          description: The message's name.
          type: string
        ce_source:
          type: string
        ce_time:
          type: string
        content-type:
          const: application/json
