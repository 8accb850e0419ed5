const UNIFORMS = ['F', 'I'].flatMap((type) =>
  ['', 'Vec2', 'Vec3', 'Vec4'].map((size) => `shdr_setUniform${type}${size}`),
);

/** Host functions that can be called but do nothing, under what a level then goes without. */
export const LACKING: Readonly<Record<string, readonly string[]>> = {
  shaders: [
    'shdr_getShaderId',
    'shdr_getDependencyShaderId',
    'shdr_setActiveFragmentShader',
    'shdr_resetActiveFragmentShader',
    'shdr_resetAllActiveFragmentShaders',
    ...UNIFORMS,
  ],
  'Steam achievements': ['steam_unlockAchievement'],
};
