// Parts of Groovy's library that scripts do use, and that Flowdeck lacks. An error names the feature.

const FEATURES: Record<string, string> = {
  'Number formats': 'DecimalFormat DecimalFormatSymbols NumberFormat',
};

const FEATURE_BY_NAME = new Map(
  Object.entries(FEATURES).flatMap(([feature, names]) => names.split(/\s+/).map((name) => [name, feature])),
);

/** The error message for a class or a method of such a part. */
export function plannedMessage(name: string): string | undefined {
  const feature = FEATURE_BY_NAME.get(name);
  return feature && `${feature} are not supported yet (${name}).`;
}
